/** Tells the keys that type or edit text from those that a handler may act on. Text that waits is written before the latter. */
import { isComposing } from '../events.ts';
import { renderedProps } from '../fields.ts';

/** These move the caret, delete, or only begin another key. */
const EDITING =
  /^(Arrow.*|Page.*|Home|End|Backspace|Delete|Insert|Shift|Control|Alt.*|Meta|CapsLock|Dead|Process|Unidentified)$/;

const targetOf = (event: Event): Element => (event.composedPath()[0] ?? event.target) as Element;

export const endsEdit = (event: KeyboardEvent): boolean =>
  !isComposing(event) &&
  (event.key === 'Escape' || (event.key === 'Enter' && targetOf(event).localName !== 'textarea'));

const hasKeyHandler = (node: Element | null): boolean =>
  !!node &&
  (Object.keys(renderedProps(node)).some((prop) => prop.startsWith('onKey')) ||
    hasKeyHandler(node.parentElement));

/** `named` are the keys that the field's own x-on listens for, which may be any. */
export function isCommand(event: KeyboardEvent, named: string[] = []): boolean {
  // Autofill sends a key event with no key.
  const { key = 'Unidentified' } = event;
  if (isComposing(event)) return false;
  if (named.includes(key.toLowerCase())) return true;
  if (EDITING.test(key)) return false;
  // Windows reports AltGr, which types letters, as Ctrl and Alt.
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  if (isShortcut) return !/^[acvxyz]$/i.test(key);
  // In a textarea Enter is a line break, unless a handler takes it.
  return key === 'Enter' ? event.altKey || hasKeyHandler(targetOf(event)) : [...key].length > 1;
}
