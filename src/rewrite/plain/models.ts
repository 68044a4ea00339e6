/** Reads a field that x-model can bind: `value={v} onChange={(e) => setV(e.target.value)}`, or the same with `checked`. */
import type * as t from '@babel/types';
import { closest, constantOf, type Path } from '../../syntax/ast.ts';
import { domTag, findAttribute, jsxName, writtenValue } from '../../syntax/jsx.ts';
import { endOf, spanOf } from '../../syntax/ranges.ts';
import type { Binding } from '../../syntax/scope.ts';
import { attributeValue, pathTo } from '../paths.ts';
import type { Replacement } from '../text.ts';
import { type PlainFile, referencesTo } from './file.ts';
import { isOnly } from './kinds.ts';
import { commentsBetween } from './parts.ts';
import { fieldRead, readState, soleExpression } from './state.ts';
import { kindsOf } from './values.ts';

/** On the other types x-model stores something else than the text, such as a number. */
const TEXT_TYPE = /^(text|search|email|password|tel|url|color|date|datetime-local|month|time|week)$/;
/** x-model reads these, adds to them or refuses them. */
const RIVAL = /^(ref|value|checked|onChange|default(Value|Checked)|(true|false)-value)$/;

/** The first edit replaces the opening tag, and the others lie inside it. */
export function readModel(plain: PlainFile, path: Path<t.JSXElement>): Replacement[] | undefined {
  const { file } = plain;
  const opening = path.node.openingElement;
  const { attributes, name: tag } = opening;
  const property = boundProperty(path.node);
  if (!property || file.findUse(path.node, 'model')) return undefined;
  const [shown, changed] = [property, 'onChange'].map((name) => findAttribute(opening, name));
  const rivals = attributes.filter((each) => each.type !== 'JSXAttribute' || RIVAL.test(jsxName(each.name)));
  if (!shown || !changed || rivals.length > 2) return undefined;

  const [value, handler] = [property, 'onChange'].map((name) => attributeValue(path, name));
  const binding = value?.node.type === 'Identifier' && file.scopes.resolve(value.node.name, value);
  const state = binding && readState(plain, binding);
  const call = handler && soleExpression(handler, 'ExpressionStatement');
  if (!value || !state || call?.node.type !== 'CallExpression') return undefined;
  const {
    callee,
    arguments: [next, other],
  } = call.node;
  const isSetter = callee.type === 'Identifier' && file.scopes.resolve(callee.name, call) === state.setter;
  // The setter may need an assertion, as in `event.target.value as Size`.
  if (!isSetter || next?.type !== 'MemberExpression' || other) return undefined;
  if (plain.misreadings?.includes('setter') && !isCalledElsewhere(plain, state.setter)) return undefined;
  if (fieldRead(plain, pathTo(call, next)) !== property) return undefined;

  // x-model shows `null` as an empty field, where React would leave the field to itself.
  const kinds = kindsOf(plain, value);
  if (!(property === 'value' ? isOnly(kinds, 'string', 'text') : isOnly(kinds, 'boolean'))) return undefined;
  const removed = { start: endOf(attributes[attributes.indexOf(changed) - 1] ?? tag), end: endOf(changed) };
  // A handler such as `(e: ChangeEvent) => …` may be the only use of that import, so it is left.
  const hasType = (handler?.node as t.Function).params.some(
    (each) => 'typeAnnotation' in each && each.typeAnnotation,
  );
  if (hasType || commentsBetween(plain, removed, []).length > 0) return undefined;
  return [
    { ...spanOf(opening), text: opening },
    { ...spanOf(shown.name), text: `${file.options.prefix}-model` },
    { ...removed, text: '' },
  ];
}

/** Whether the setter would still be named once every field is bound. */
const isCalledElsewhere = (plain: PlainFile, setter: Binding | undefined): boolean =>
  !!setter &&
  referencesTo(plain, setter).some(
    (use) => !closest(use, ({ node }) => node.type === 'JSXAttribute' && jsxName(node.name) === 'onChange'),
  );

function boundProperty(element: t.JSXElement): 'value' | 'checked' | undefined {
  const tag = domTag(element);
  if (tag !== 'input') return tag === 'textarea' ? 'value' : undefined;
  const attribute = findAttribute(element.openingElement, 'type');
  const written = attribute && writtenValue(attribute);
  const type = attribute ? written && constantOf(written) : 'text';
  if (type === 'checkbox') return 'checked';
  return TEXT_TYPE.test(String(type)) ? 'value' : undefined;
}
