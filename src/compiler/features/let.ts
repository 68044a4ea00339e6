import type * as t from '@babel/types';
import { withoutParentheses } from '../../syntax/ast.ts';
import { bind } from '../core/code.ts';
import type { Directive, DirectiveUse } from '../core/feature.ts';
import { findBadParameter } from '../../syntax/patterns.ts';

function propertiesOf({ value }: DirectiveUse): t.ObjectExpression['properties'] | undefined {
  const object = value && withoutParentheses(value);
  return object?.type === 'ObjectExpression' ? object.properties : undefined;
}

const isPlain = (property: t.Node): property is t.ObjectProperty =>
  property.type === 'ObjectProperty' && !property.computed && property.key.type === 'Identifier';

export const letDirective: Directive = {
  name: 'let',
  help: "Names values for the element's other attributes and its children.",
  example: 'let={{ total: sum(rows) }}',
  value: 'required',

  declares: (use) =>
    (propertiesOf(use) ?? []).filter(isPlain).map(({ key, value }) => ({ pattern: key, init: value })),

  lower(use, { file }, inner) {
    const properties = propertiesOf(use);
    const wrong = properties ? properties.find((property) => !isPlain(property)) : use.value;
    if (wrong) file.report('bad-let', wrong);

    const plain = (properties ?? []).filter(isPlain);
    const names = plain.map(({ key }) => key);
    const bad = findBadParameter(names);
    if (bad) file.report('bad-alias', bad, use);
    const values = plain.map(({ value }) => value);
    return bad ? inner() : bind(names, values, inner());
  },
};
