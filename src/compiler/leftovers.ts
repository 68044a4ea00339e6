/** Finds the directives that are still in a module after every transform of a build has run. */
import type * as t from '@babel/types';
import { isMember, rootOf, staticKey } from '../syntax/ast.ts';
import { attributesIn, jsxName, writtenValue } from '../syntax/jsx.ts';
import { surveyFile } from '../syntax/survey.ts';
import { createDiagnostic, type Diagnostic } from './core/diagnostics.ts';
import type { ResolvedOptions } from './core/options.ts';
import { parseName } from './phases/1-analyse/names.ts';
import { isFactoryProps } from './phases/3-check/precompiled.ts';

/** The JSX may be compiled or not: both `<a x-if={b} />` and `jsx('a', { 'x-if': b })` are found. */
export function findLeftovers(
  program: t.Program,
  options: ResolvedOptions,
): (Diagnostic & { name: string })[] {
  const { jsx, quotedProperties } = surveyFile(rootOf(program));
  const props = [
    ...attributesIn(jsx).map((node) => ({ node, name: jsxName(node.name), value: writtenValue(node) })),
    ...quotedProperties
      .filter(({ parent }) => parent && isFactoryProps(parent))
      .map(({ node }) => ({ node, name: (node.key as t.StringLiteral).value, value: node.value })),
  ];
  return props
    .filter(
      ({ name, value }) =>
        parseName(name, options) && !options.allow.includes(name) && value && !isString(value),
    )
    .map(({ node, name }) => ({ ...createDiagnostic(options.prefix, 'not-compiled', node, { name }), name }))
    .sort((a, b) => a.start - b.start);
}

/** Alpine has attributes of the same names as ours, and their values are strings. */
function isString(node: t.Node): boolean {
  if (node.type === 'ConditionalExpression') return isString(node.consequent) || isString(node.alternate);
  if (node.type === 'BinaryExpression')
    return node.operator === '+' && (isString(node.left) || isString(node.right));
  // A template is compiled to `'a'.concat(b)` for old browsers.
  if (node.type === 'CallExpression' && isMember(node.callee))
    return staticKey(node.callee.property, node.callee.computed) === 'concat' && isString(node.callee.object);
  return node.type === 'StringLiteral' || node.type === 'TemplateLiteral';
}
