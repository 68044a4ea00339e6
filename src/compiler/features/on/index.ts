import { isFunction, isMember, type Path } from '../../../syntax/ast.ts';
import { call, type Code, js, literal, NULL, object } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import type { Directive, DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { libraryOf } from '../shared/preact.ts';
import { hideRefReads } from '../shared/ref-reads.ts';
import { argumentFor, EVENT_NAMES, findEvent, KEY_ALIASES } from './events.ts';
import { GUARDS, type Listener, readListener, SYSTEM_KEYS } from './listener.ts';
import { isUnknownToReact, listenNatively } from './native.ts';

export const onDirective: Directive = {
  name: 'on',
  help: 'Handles an event, with modifiers such as _prevent and _enter.',
  example: 'on:click={handler}',
  value: 'optional',
  // In Vue a call or an assignment is the handler's body. In braces it would run during the render.
  isEvident: ({ value }) => value.type === 'Identifier' || isMember(value) || isFunction(value),
  argument: 'required',
  arguments: EVENT_NAMES,
  argumentsFor: (props) => props.flatMap((prop) => argumentFor(prop) ?? []),
  modifiers(argument) {
    const { kind } = findEvent(argument ?? '');
    return kind === 'key' ? [...GUARDS.key, ...KEY_ALIASES.keys()] : GUARDS[kind];
  },
  identity: (use) => use.name,
  setsProps: true,

  lower(use, element, inner) {
    if (!use.argument) return inner();
    const { file, props, domTag } = element;
    const listener = readListener(file, use, use.argument);
    const { event, place, isCapture, guards, keys } = listener;
    if (!use.attribute.value && !guards.includes('stop') && !guards.includes('prevent')) {
      file.report('missing-value', use.attribute, { name: use.name, example: `${use.name}={handler}` });
    }

    const site = guards.includes('once') ? file.site('onceSite') : undefined;
    const guarded = (list: string[]): Code =>
      guardedHandler(file, use.value ?? NULL, list, keys, site, use.path);
    // Preact's own listeners are native and active, and our wrappers need React.
    const library = libraryOf(file);
    const isReact = library !== 'preact';
    const isUnknown = isUnknownToReact(use.argument, listener, domTag);
    if (place || (isReact && isUnknown)) {
      listenNatively(use, element, listener, guarded(guards), site);
      return inner();
    }

    const inPreact = domTag ? PREACT_EVENTS.get(use.argument.toLowerCase()) : undefined;
    if (inPreact && !library) file.report('react-or-preact', use.attribute, { name: use.name });
    const renamed = isReact ? undefined : inPreact;
    // Preact listens for the rest of the prop's name, so a custom element's event keeps its spelling.
    const prop = `on${renamed ?? (isUnknown && domTag?.includes('-') ? use.argument : event)}${isCapture ? 'Capture' : ''}`;
    const isPassive = isReact && !!domTag && PASSIVE_IN_REACT.includes(event) && guards.includes('prevent');
    if (isPassive) preventNatively(use, element, listener);
    if (isReact && site && !domTag) {
      const settings = object({ prop: literal(prop), site });
      element.wrapCreated(use.attribute, (created) =>
        call(file.reactHelper('oncePerMount'), created, settings),
      );
    }
    const handler = guarded(isPassive ? guards.filter((guard) => guard !== 'prevent') : guards);
    if (handler !== NULL)
      props.update(prop, use.attribute, (own) =>
        own
          ? call(file.helper('chain'), ...[own, handler].map((each) => hideRefReads(file, each, use.path)))
          : handler,
      );
    return inner();
  },
};

/** Prevents behind the checks that are written before `_prevent`. The handler stays a prop, with React's event and order. */
function preventNatively(use: DirectiveUse, element: Element, listener: Listener): void {
  const { guards } = listener;
  const last = guards.indexOf('prevent');
  // `_exact` must know of all the keys that are named. `_stop` here would keep the event from React.
  const checks = guards.filter((guard, index) =>
    index <= last ? guard !== 'stop' : SYSTEM_KEYS.includes(guard),
  );
  const site = checks.includes('once') ? element.file.site('onceSite') : undefined;
  listenNatively(
    use,
    element,
    listener,
    guardedHandler(element.file, NULL, checks, [], site, use.path),
    site,
  );
}

/** Preact knows these by the DOM's names, unless preact/compat is loaded. */
const PREACT_EVENTS = new Map([
  ['dblclick', 'DblClick'],
  ['doubleclick', 'DblClick'],
  ['focusin', 'FocusIn'],
  ['focusout', 'FocusOut'],
]);

/** React listens to these passively, so its events cannot prevent scrolling. */
const PASSIVE_IN_REACT = ['Wheel', 'TouchStart', 'TouchMove'];

function guardedHandler(
  file: File,
  handler: Code,
  guards: string[],
  keys: string[],
  site: Code | undefined,
  at: Path,
): Code {
  if (guards.length === 0 && keys.length === 0) return handler;
  const settings = object({ keys: keys.length > 0 ? js`[${keys.map(literal)}]` : undefined, site });
  const list = js`[${guards.map(literal)}]`;
  return call(
    file.helper('withModifiers'),
    hideRefReads(file, handler, at),
    list,
    settings.entries.length > 0 ? settings : undefined,
  );
}
