const isHidden = (node: Element | null): boolean =>
  !!node && (getComputedStyle(node).display === 'none' || isHidden(node.parentElement));

/** A click on a label is followed by one on its field, and only that one should count. */
function isForwarded(event: Event): boolean {
  const path = event.composedPath();
  const { control } = Object((path[0] as Element).closest?.('label, a[href], button')) as HTMLLabelElement;
  return event.type === 'click' && !!control && !control.matches(':disabled') && !path.includes(control);
}

type Listener = (event: Event) => void;

const groups = /* @__PURE__ */ new WeakMap<Document, Record<string, Set<Listener>>>();

/** All elements share one listener of each kind, as a browser searches those that it has whenever one is added. */
function listenersOf(document: Document, type: string, isCapture: boolean): Set<Listener> {
  const known = groups.get(document) ?? {};
  const name = `${type} ${isCapture}`;
  if (!known[name]) {
    const listeners = (known[name] = new Set());
    groups.set(document, known);
    document.addEventListener(type, (event) => listeners.forEach((listener) => listener(event)), isCapture);
  }
  return known[name];
}

/**
 * Calls `handler` for each event outside a shown element, and returns a function that stops. An event that reaches the
 * element through a portal is added to `inside` on its way.
 *
 * Where an event happened is judged first, before a handler can show the element or remove the target. The handler is
 * called last, so that a button which toggles a popup does not open it again.
 */
export function watchOutside(
  holder: { node: Element | null },
  type: string,
  inside: WeakSet<Event>,
  handler: (event: Event) => void,
): () => void {
  // A component may render its element later, or replace it.
  const ownerDocument = holder.node?.ownerDocument ?? document;
  const waiting = new Set<Event>();
  const isOutside = (event: Event): boolean =>
    !!holder.node?.nodeType && !event.composedPath().includes(holder.node) && !isHidden(holder.node);
  let wasPressedOutside = false;
  let cause: Event | undefined;

  function onPress(event: Event): void {
    wasPressedOutside = isOutside(event);
  }

  function onFirst(event: Event): void {
    // A handler may send an event of its own, as by calling `click()` on a hidden file input.
    if (cause?.eventPhase) return;
    if (isForwarded(event)) return;
    cause = event;
    // A press that opened the element, or that began inside it and selected text, ends in a click too.
    const isWholeClick = type !== 'click' || !(event as MouseEvent).detail || wasPressedOutside;
    if (!isWholeClick || !isOutside(event)) return;
    waiting.add(event);
    // The event may be stopped before it comes back up.
    setTimeout(onLast, 0, event);
  }

  function onLast(event: Event): void {
    if (waiting.delete(event) && !inside.has(event)) handler(event);
  }

  const listeners = [
    ['pointerdown', onPress, true],
    [type, onFirst, true],
    [type, onLast, false],
  ] as const;
  for (const [name, listener, isCapture] of listeners)
    listenersOf(ownerDocument, name, isCapture).add(listener);
  return () => {
    waiting.clear();
    for (const [name, listener, isCapture] of listeners)
      listenersOf(ownerDocument, name, isCapture).delete(listener);
  };
}
