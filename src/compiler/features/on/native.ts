/** The listeners that cannot be React's props. */
import { call, type Code, literal, object } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { DirectiveUse } from '../../core/feature.ts';
import { hideRefReads } from '../shared/ref-reads.ts';
import { NATIVE_EVENTS } from './events.ts';
import { hasCapturePhase, type Listener } from './listener.ts';

const isCustomElement = (tag: string | undefined): boolean => !!tag?.includes('-');

/** Events that only some versions of React have a prop for, each with the one tag on which all of them do. */
const LATE_IN_REACT = new Map([
  ['toggle', 'details'],
  ['cancel', 'dialog'],
  ...'beforetoggle scrollend transitionrun transitionstart transitioncancel fullscreenchange fullscreenerror'
    .split(' ')
    .map((name): [string, string] => [name, '']),
]);

/** Other renderers have lower-case tags with events of their own, so on a plain tag only the DOM's events count. */
export function isUnknownToReact(
  written: string,
  { event, kind }: Listener,
  tag: string | undefined,
): boolean {
  if (isCustomElement(tag) && (kind === 'custom' || written.includes('-'))) return true;
  const name = event.toLowerCase();
  return !!tag && (NATIVE_EVENTS.has(name) || (LATE_IN_REACT.has(name) && LATE_IN_REACT.get(name) !== tag));
}

/** The DOM's name for the event, and another that it may come under. */
function typesOf(
  written: string,
  { event, kind, place }: Listener,
  tag: string | undefined,
): [string, string?] {
  const lowerCase = event === 'DoubleClick' ? 'dblclick' : event.toLowerCase();
  if (/^(Focus|Blur)$/.test(event) && (place === 'outside' || /^focus(in|out)$/.test(written))) {
    return [event === 'Focus' ? 'focusin' : 'focusout'];
  }
  if (place) return [kind === 'custom' || written.includes('-') ? written : lowerCase];
  if (!isCustomElement(tag) || NATIVE_EVENTS.has(written)) return [lowerCase];
  // React 19 gives a custom element's `onValueChange` the event "ValueChange", which some elements are written for.
  return [written, kind === 'custom' ? event : lowerCase];
}

export function listenNatively(
  use: DirectiveUse,
  element: Element,
  listener: Listener,
  handler: Code,
  site: Code | undefined,
): void {
  const { event, place, isCapture } = listener;
  const [type, alias = type] = typesOf(use.argument ?? '', listener, element.domTag);
  const settings = object({
    on: place ? literal(place) : undefined,
    capture: isCapture ? literal(true) : undefined,
    alias: alias === type ? undefined : literal(alias),
    prop: place === 'outside' && hasCapturePhase(listener) ? literal(`on${event}Capture`) : undefined,
    site,
  });
  const listen = element.file.reactHelper('listen');
  element.wrapCreated(use.attribute, (created) =>
    call(
      listen,
      created,
      literal(type),
      hideRefReads(element.file, handler, use.path),
      settings.entries.length > 0 ? settings : undefined,
    ),
  );
}
