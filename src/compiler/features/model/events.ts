import type { Convention } from '../../core/options.ts';

export const USUAL: Convention = { prop: 'value', event: 'onChange' };

export const CLOSING_EVENTS = ['onClose', 'onCancel', 'onHide', 'onDismiss', 'onRequestClose'];
export const OPENING_EVENTS = ['onOpen', 'onShow'];

/** What an event's name alone says. Those that open or close something report no value. */
export function conventionFor(prop: string, event: string): Convention {
  if (CLOSING_EVENTS.includes(event)) return { prop, event, writes: false };
  return OPENING_EVENTS.includes(event) ? { prop, event, writes: true } : { prop, event };
}
