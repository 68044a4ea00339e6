/** Reads an x-on's event and modifiers. */
import type { DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { type EventKind, findEvent, findKeys } from './events.ts';

const PLACES = ['outside', 'window', 'document'];
const GENERAL = ['stop', 'prevent', 'self', 'capture', 'once', ...PLACES];
export const SYSTEM_KEYS = ['ctrl', 'shift', 'alt', 'meta', 'mod'];
const SYSTEM = [...SYSTEM_KEYS, 'exact'];
const BUTTONS = ['left', 'middle', 'right'];

/** The modifiers, other than keys, that each kind of event takes. */
export const GUARDS: Record<EventKind, string[]> = {
  plain: GENERAL,
  key: [...GENERAL, ...SYSTEM],
  touch: [...GENERAL, ...SYSTEM],
  custom: [...GENERAL, ...SYSTEM],
  mouse: [...GENERAL, ...SYSTEM, ...BUTTONS],
};

// React has no capture phase for these.
const ENTER_OR_LEAVE = /^(Mouse|Pointer)(Enter|Leave)$/;

export interface Listener {
  /** React's name for the event that is listened to, without `on`. */
  event: string;
  kind: EventKind;
  /** Where to listen, if not on the element. */
  place: string | undefined;
  isCapture: boolean;
  guards: string[];
  keys: string[];
}

export function readListener(
  file: File,
  { attribute, name, modifiers }: DirectiveUse,
  written: string,
): Listener {
  const event = findEvent(written);
  const [place, otherPlace] = modifiers.filter((modifier) => PLACES.includes(modifier));
  if (otherPlace) file.report('two-listener-places', attribute, { name });
  let guards: string[] = [];
  const keys: string[] = [];
  for (const modifier of modifiers) {
    const named = event.kind === 'key' ? findKeys(modifier) : undefined;
    if (modifier === 'passive') file.report('passive-listener', attribute);
    else if (modifier === 'capture' && !place && ENTER_OR_LEAVE.test(event.name))
      file.report('no-capture-phase', attribute, { event: written });
    else if (GUARDS[event.kind].includes(modifier)) guards.push(modifier);
    else if (named) keys.push(...named);
    else {
      const known = GUARDS[event.kind].map((each) => `_${each}`).join(', ');
      const orKey = event.kind === 'key' ? ' or a key, such as _enter, _s or _pageDown' : '';
      file.report('unknown-modifier', attribute, { name, modifier, known: known + orKey });
    }
  }

  let heard = event.name;
  // Browsers send `click` for the main button only.
  if (heard === 'Click' && guards.includes('middle')) heard = 'MouseUp';
  else if (heard === 'Click' && guards.includes('right')) {
    heard = guards.includes('left') ? 'MouseUp' : 'ContextMenu';
    if (heard === 'ContextMenu') guards = guards.filter((guard) => guard !== 'right');
  }
  const isCapture = guards.includes('capture');
  guards = guards.filter((guard) => guard !== 'capture' && !PLACES.includes(guard));
  return { event: heard, kind: event.kind, place, isCapture, guards, keys };
}

export const hasCapturePhase = ({ event, kind }: Listener): boolean =>
  kind !== 'custom' && !ENTER_OR_LEAVE.test(event);
