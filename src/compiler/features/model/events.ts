import type { Convention } from '../../core/options.ts';

export const USUAL: Convention = { prop: 'value', event: 'onChange' };

export const CLOSING_EVENTS = ['onClose', 'onCancel', 'onHide', 'onDismiss', 'onRequestClose'];
export const OPENING_EVENTS = ['onOpen', 'onShow'];

/** A modifier with a capital in it. One without is more likely a slip, unless it is a word that closes. */
export const isHandlerName = (modifier: string): boolean =>
  /^[a-z]\w*[A-Z]|^(close|cancel|hide|dismiss)$/.test(modifier);

/** What a handler's name says. One that opens or closes something, such as `handleClose` or `closeModal`, reports no value. */
export function conventionFor(prop: string, event: string): Convention {
  const words = event.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
  const has = (...wanted: string[]): boolean => words.some((word) => wanted.includes(word));
  // `onClose` writes `false`, but names such as `onHideEmpty` and `setOpen` do not say which value is meant.
  const isTelling =
    /(open(ed)?|shown?|visible)$/i.test(prop) && !has('set', 'change', 'changed', 'toggle', 'update');
  if (CLOSING_EVENTS.includes(event) || (isTelling && has('close', 'cancel', 'hide', 'dismiss')))
    return { prop, event, writes: false };
  const isOpening = OPENING_EVENTS.includes(event) || (isTelling && /^handle(Open|Show)$/.test(event));
  return isOpening ? { prop, event, writes: true } : { prop, event };
}
