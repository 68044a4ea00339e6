import { isFunction, isMember } from '../../../syntax/ast.ts';
import { call, type Code, js, literal, NULL, object } from '../../core/code.ts';
import type { Directive, DirectiveUse } from '../../core/feature.ts';
import type { File } from '../../core/file.ts';
import { EVENT_NAMES, type EventKind, findEvent, findKeys, KEY_ALIASES } from './events.ts';

const GENERAL = ['stop', 'prevent', 'self', 'capture', 'once'];
const SYSTEM = ['ctrl', 'shift', 'alt', 'meta', 'exact'];
const BUTTONS = ['left', 'middle', 'right'];

/** The modifiers, other than keys, that each kind of event takes. */
const GUARDS: Record<EventKind, string[]> = {
  plain: GENERAL,
  key: [...GENERAL, ...SYSTEM],
  touch: [...GENERAL, ...SYSTEM],
  custom: [...GENERAL, ...SYSTEM],
  mouse: [...GENERAL, ...SYSTEM, ...BUTTONS],
};

// React has no capture phase for these.
const ENTER_OR_LEAVE = /^(Mouse|Pointer)(Enter|Leave)$/;

export const onDirective: Directive = {
  name: 'on',
  help: 'Handles an event, with modifiers such as _prevent and _enter.',
  example: 'on:click={handler}',
  value: 'optional',
  // In Vue a call or an assignment is the handler's body. In braces it would run during the render.
  isEvident: ({ value }) => value.type === 'Identifier' || isMember(value) || isFunction(value),
  argument: 'required',
  arguments: EVENT_NAMES,
  modifiers(argument) {
    const { kind } = findEvent(argument ?? '');
    return kind === 'key' ? [...GUARDS.key, ...KEY_ALIASES.keys()] : GUARDS[kind];
  },
  identity: (use) => use.name,
  setsProps: true,

  lower(use, { file, props }, inner) {
    if (!use.argument) return inner();
    const { prop, guards, keys } = readListener(file, use, use.argument);
    if (!use.attribute.value && !guards.includes('stop') && !guards.includes('prevent')) {
      file.report('missing-value', use.attribute, { name: use.name, example: `${use.name}={handler}` });
    }
    const handler = guardedHandler(file, use.value ?? NULL, guards, keys);
    props.update(prop, use.attribute, (own) => (own ? call(file.helper('chain'), own, handler) : handler));
    return inner();
  },
};

interface Listener {
  prop: string;
  guards: string[];
  keys: string[];
}

function readListener(file: File, { attribute, name, modifiers }: DirectiveUse, written: string): Listener {
  const event = findEvent(written);
  let guards: string[] = [];
  const keys: string[] = [];
  for (const modifier of modifiers) {
    const named = event.kind === 'key' ? findKeys(modifier) : undefined;
    if (modifier === 'passive') file.report('passive-listener', attribute);
    else if (modifier === 'capture' && ENTER_OR_LEAVE.test(event.name))
      file.report('no-capture-phase', attribute, { event: written });
    else if (GUARDS[event.kind].includes(modifier)) guards.push(modifier);
    else if (named) keys.push(...named);
    else {
      const known = GUARDS[event.kind].map((each) => `_${each}`).join(', ');
      const orKey = event.kind === 'key' ? ' or a key, such as _enter, _s or _pageDown' : '';
      file.report('unknown-modifier', attribute, { name, modifier, known: known + orKey });
    }
  }

  let prop = `on${event.name}`;
  // Browsers send `click` for the main button only.
  if (prop === 'onClick' && guards.includes('middle')) prop = 'onMouseUp';
  else if (prop === 'onClick' && guards.includes('right')) {
    prop = guards.includes('left') ? 'onMouseUp' : 'onContextMenu';
    if (prop === 'onContextMenu') guards = guards.filter((guard) => guard !== 'right');
  }
  if (guards.includes('capture')) prop += 'Capture';
  return { prop, guards: guards.filter((guard) => guard !== 'capture'), keys };
}

function guardedHandler(file: File, handler: Code, guards: string[], keys: string[]): Code {
  if (guards.length === 0 && keys.length === 0) return handler;
  const settings = object({
    keys: keys.length > 0 ? js`[${keys.map(literal)}]` : undefined,
    site: guards.includes('once') ? file.site('onceSite') : undefined,
  });
  const list = js`[${guards.map(literal)}]`;
  return call(
    file.helper('withModifiers'),
    handler,
    list,
    settings.entries.length > 0 ? settings : undefined,
  );
}
