import type * as t from '@babel/types';
import { findEvent } from '../../../../compiler/index.ts';
import { type Text, text } from '../../../../rewrite/text.ts';
import { closest, isFunction, isMember, type Path, staticKey } from '../../../../syntax/ast.ts';
import { domTag, writtenValue } from '../../../../syntax/jsx.ts';
import { contains } from '../../../../syntax/ranges.ts';
import { thisOwner } from '../../../../syntax/scope.ts';
import type { ElementPath, Migration } from '../../toolkit/migration.ts';
import { claimName, wordsIn } from '../../toolkit/words.ts';
import { readMember } from './member.ts';

/** The codes that are one key on every layout. 46 is missing because `_delete` takes Backspace too. */
const KEYS = new Map([
  ['8', 'backspace'],
  ['9', 'tab'],
  ['13', 'enter'],
  ['27', 'esc'],
  ['32', 'space'],
  ['33', 'pageUp'],
  ['34', 'pageDown'],
  ['35', 'end'],
  ['36', 'home'],
  ['37', 'left'],
  ['38', 'up'],
  ['39', 'right'],
  ['40', 'down'],
]);
const BUTTON_BITS = new Map([
  ['left', 1],
  ['right', 2],
  ['middle', 4],
]);
const PRESSES = /^(\w*Click|ContextMenu|Mouse(Down|Up))$/;

interface Listener {
  event: string;
  /** `prevent` and `stop`, which vOn applies before any test. */
  effects: string[];
  modifiers: string[];
  hasKey: boolean;
  /** `click_right` and `click_middle` listen to another event than `click`. */
  leavesEvent: boolean;
  /** Conditions that x-on has no modifier for. Each is the code that follows `event.` in the handler's test. */
  tests: string[];
}

export function convertListener(
  migration: Migration,
  path: ElementPath,
  attribute: t.JSXAttribute,
  parts: string[],
): void {
  const { event, effects, modifiers, hasKey, leavesEvent, tests } = readListener(migration, attribute, parts);
  const nameWith = (...list: string[]): string =>
    [`${migration.directive('on')}:${event}`, ...list].join('_');
  // vOn prevents or stops the event for every key and button, before it tests which it was. So `$prevent` and `$stop`
  // get an x-on of their own.
  const name =
    (hasKey || leavesEvent) && effects.length > 0
      ? `${nameWith(...effects, ...modifiers.filter((each) => each === 'capture'))} ${nameWith(...modifiers)}`
      : nameWith(...effects, ...modifiers);

  const value = writtenValue(attribute);
  if (value && isFunction(value)) {
    migration.replace(attribute.name, name);
    if (tests.length === 0) return;
    const parameter = claimName(wordsIn(migration, value), 'event');
    return migration.replace(value, handlerOf(['(', value, ')'], parameter, tests, value.params.length > 0));
  }
  const keys = readMember(migration, path, attribute);
  const member = ['this', ...keys].join('.');
  // A component may pass more than the one argument that vOn hands on.
  const isDirect = tests.length === 0 && domTag(path.node) && isBoundForGood(migration, path, keys.join('.'));
  migration.replace(
    attribute,
    text`${name}={${isDirect ? member : handlerOf(member, 'event', tests, true)}}`,
  );
}

function handlerOf(callee: Text, event: string, tests: string[], takesEvent: boolean): Text {
  const call = text`${callee}(${takesEvent ? event : ''})`;
  const condition = tests.map((test) => `${event}.${test}`).join(' && ');
  return condition ? text`(${event}) => { if (${condition}) ${call}; }` : text`(${event}) => ${call}`;
}

function readListener(migration: Migration, attribute: t.JSXAttribute, parts: string[]): Listener {
  const [first = '', ...rest] = parts;
  const [, event = first, joined] = /^(key(?:down|up|press))(.+)$/i.exec(first) ?? [];
  const { name, kind } = findEvent(event);
  if (kind === 'custom') migration.refuse(attribute, `vOn knows no event "${event}".`);

  const listener: Listener = {
    event,
    effects: [],
    modifiers: [],
    hasKey: false,
    leavesEvent: false,
    tests: [],
  };
  for (const modifier of new Set(joined ? [joined, ...rest] : rest)) {
    const bit = kind === 'mouse' && BUTTON_BITS.get(modifier);
    const code = kind === 'key' && keyCodeOf(modifier);
    if (modifier === 'prevent' || modifier === 'stop') listener.effects.push(modifier);
    else if (/^(capture|ctrl|alt|shift|meta)$/.test(modifier)) listener.modifiers.push(modifier);
    else if (bit) {
      // vOn tests that all the named mouse buttons are held, while x-on tests which button changed. They agree only for
      // one button on a press.
      const isOnly = rest.every((other) => other === modifier || !BUTTON_BITS.has(other));
      if (isOnly && PRESSES.test(name)) {
        listener.modifiers.push(modifier);
        listener.leavesEvent = name === 'Click' && modifier !== 'left';
      } else listener.tests.push(`buttons & ${bit}`);
    } else if (!code) migration.refuse(attribute, `vOn has no modifier $${modifier} for ${event}.`);
    else if (name === 'KeyPress')
      migration.refuse(attribute, 'React gives keypress no key code, so this never ran. Use keydown.');
    else if (KEYS.has(code) && !listener.hasKey) {
      listener.modifiers.push(KEYS.get(code) as string);
      listener.hasKey = true;
    } else listener.tests.push(`keyCode === ${code}`);
  }
  return listener;
}

function keyCodeOf(modifier: string): string | undefined {
  if (/^[1-9]\d*$/.test(modifier)) return modifier;
  // vOn's Delete is the Backspace key.
  const name = modifier.toLowerCase().replace(/^delete$/, 'backspace');
  return [...KEYS].find(([, key]) => key === name)?.[0];
}

/**
 * Whether `this[name]` is set once, before the element is created, to a function that is already bound. It can then be
 * passed as the handler directly.
 */
function isBoundForGood({ file }: Migration, path: ElementPath, name: string): boolean {
  const body = closest(path, ({ node }) => node.type === 'ClassBody')?.node as t.ClassBody;
  const owner = thisOwner(path);
  if (owner?.type !== 'ClassMethod' || owner.kind === 'constructor' || owner.static) return false;

  const fields = body.body.filter(
    (member): member is t.ClassProperty =>
      member.type === 'ClassProperty' && !member.static && staticKey(member.key, member.computed) === name,
  );
  const assignments = file.survey.assignments.filter(
    ({ node }) => 'left' in node && isMember(node.left) && keyOf(node.left) === name,
  );
  const [assignment] = assignments;
  if (fields.length + assignments.length !== 1) return false;
  if (!assignment) return isBound(fields[0]?.value);
  const { node } = assignment;
  if (node.type !== 'AssignmentExpression' || !isMember(node.left)) return false;
  const isOwn = node.left.object.type === 'ThisExpression' && contains(body, node);
  return isOwn && isInConstructor(assignment) && isBound(node.right);
}

const keyOf = ({ property, computed }: t.MemberExpression | t.OptionalMemberExpression) =>
  staticKey(property, computed);

function isInConstructor(assignment: Path): boolean {
  const method = assignment.parent?.parent?.parent?.node;
  return method?.type === 'ClassMethod' && method.kind === 'constructor';
}

const isBound = (node: t.Node | null | undefined): boolean =>
  node?.type === 'ArrowFunctionExpression' ||
  (node?.type === 'CallExpression' && isMember(node.callee) && keyOf(node.callee) === 'bind');
