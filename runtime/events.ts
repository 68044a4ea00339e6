import type { Demands, HandlerOf } from './handler.ts';

/** What the modifiers read. A component may send anything, so all of it is optional. */
type LooseEvent = Partial<KeyboardEvent & MouseEvent> & { nativeEvent?: { isComposing?: boolean } };

interface Settings {
  /** Values of `event.key` in lower case; any of them passes. */
  keys?: string[];
  site?: Site;
}

/** Tells one `once` listener from the others on the same element. */
export interface Site {
  /** Stands for the mounted element during a call, where the event's `currentTarget` does not. */
  owner?: object;
}

const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta'] as const;
const BUTTONS = ['left', 'middle', 'right'];

/** The punctuation of a US keyboard's keys, where other alphabets have letters. */
const PUNCTUATION: Partial<Record<string, string>> = {
  Comma: ',',
  Period: '.',
  Semicolon: ';',
  Quote: "'",
  Backquote: '`',
  BracketLeft: '[',
  BracketRight: ']',
};

const firedSites = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/** Safari ends the composition before the keydown that confirms it, and marks that one by its key code only. */
export const isComposing = (event: LooseEvent): boolean =>
  !!(event.nativeEvent ?? event).isComposing || event.keyCode === 229;

function sitesFiredOn({ currentTarget }: LooseEvent, site: Site): Set<unknown> {
  const owner = site.owner ?? currentTarget;
  if (!owner) throw new TypeError('The _once modifier needs a DOM event, and this handler got none.');
  let sites = firedSites.get(owner);
  if (!sites) firedSites.set(owner, (sites = new Set()));
  return sites;
}

/**
 * The letter or digit that a key has on a US keyboard, where the user's layout gives it none: Ctrl+K reports "л" in
 * Russian, and Option+K "˚" on a Mac. Dvorak and AZERTY have Latin letters, only elsewhere, so a key that has
 * punctuation there is not taken for a letter. Nor is the "!" of Shift+1 a digit, unless Shift is asked for.
 */
function positionOf(event: LooseEvent, modifiers: string[]): string | undefined {
  const { key = '', code = '', shiftKey } = event;
  // Windows reports AltGr, which types letters such as the Polish "ś", as Ctrl and Alt.
  if (event.ctrlKey && event.getModifierState?.('AltGraph')) return undefined;
  const [, letter, digit] = /^(?:Key([A-Z])|Digit(\d))$/.exec(code) ?? [];
  if (/^[a-z\d]$/i.test(key) || (key !== 'Dead' && /^\w\w/.test(key))) return undefined;
  if (letter) return /^[ -~]$/.test(key) ? undefined : letter.toLowerCase();
  if (shiftKey && !modifiers.includes('shift')) return undefined;
  return digit ?? (/^(?!\p{sc=Latin})\p{L}$/u.test(key) ? PUNCTUATION[code] : undefined);
}

function isOneOfKeys(event: LooseEvent, keys: string[], modifiers: string[]): boolean {
  return (
    !isComposing(event) &&
    keys.some((key) => key === event.key?.toLowerCase() || key === positionOf(event, modifiers))
  );
}

/** What the last press began on: the node itself, and the host of its shadow tree if it is in one. */
let pressed: EventTarget[] = [];

function notePress(event: Event): void {
  pressed = [event.composedPath()[0], event.target] as EventTarget[];
}

/** A selection that is dragged out of a modal's input ends in a click on the backdrop. A click by keyboard has no `detail`. */
function wasDraggedHere({ type = '', detail, target }: LooseEvent): boolean {
  const start = pressed[0] as Node | undefined;
  const isHere = start?.isConnected && start.ownerDocument === (target as Node).ownerDocument;
  return (
    /^(click|auxclick|dblclick)$/.test(type) && !!detail && !!isHere && !pressed.includes(target as Node)
  );
}

const commandKey = (): string => (/^(Mac|iP)/.test(globalThis.navigator?.platform ?? '') ? 'meta' : 'ctrl');

/** Applies one modifier, and says whether to go on. */
function apply(modifier: string, event: LooseEvent, all: string[], site: Site | undefined): boolean {
  switch (modifier) {
    case 'stop':
      event.stopPropagation?.();
      return true;
    case 'prevent':
      event.preventDefault?.();
      return true;
    case 'self':
      return event.target === event.currentTarget && !wasDraggedHere(event);
    case 'once':
      return !sitesFiredOn(event, site ?? {}).has(site);
    case 'exact':
      return SYSTEM_KEYS.every((key) => !event[`${key}Key`] || all.includes(key));
    default:
      if (BUTTONS.includes(modifier)) return all.includes(BUTTONS[event.button ?? 0] ?? '');
      return !!event[`${modifier as (typeof SYSTEM_KEYS)[number]}Key`];
  }
}

/** A handler behind x-on's modifiers. The keys are checked first, then the others apply in order. */
export function withModifiers<
  Args extends unknown[],
  Result = void,
  Own extends ((...args: never) => unknown) | null | undefined | false = never,
>(
  handler: Own | HandlerOf<Args>,
  modifiers: string[],
  settings?: Settings,
): (...args: Demands<Own, Args>) => Result;
export function withModifiers(
  handler: ((...args: unknown[]) => unknown) | null | undefined | false,
  modifiers: string[],
  { keys, site }: Settings = {},
): (...args: unknown[]) => unknown {
  // `_self` must know where a press began. Browsers may redirect a touch to an element nearby, which only `mousedown`
  // shows. Adding a listener twice does nothing.
  for (const type of modifiers.includes('self') ? ['pointerdown', 'mousedown'] : [])
    globalThis.document?.addEventListener(type, notePress, true);
  return (...args) => {
    const event: LooseEvent = Object(args[0]);
    const isWanted = !keys || isOneOfKeys(event, keys, modifiers);
    const named = modifiers.map((modifier) => (modifier === 'mod' ? commandKey() : modifier));
    // Whether "?" or "/" needs Shift depends on the layout, so `_exact` lets it pass.
    const all =
      keys?.includes(event.key ?? '') && /^[^\p{L}\d ]$/u.test(event.key ?? '') ? [...named, 'shift'] : named;
    if (!isWanted || !named.every((modifier) => apply(modifier, event, all, site))) return undefined;
    if (site) sitesFiredOn(event, site).add(site);
    return handler ? handler(...args) : undefined;
  };
}
