/** Finds the directives that are still in a module after every transform of a build has run. */
import type * as t from '@babel/types';
import { isMember, rootOf, staticKey } from '../syntax/ast.ts';
import { attributesIn, jsxName, writtenValue } from '../syntax/jsx.ts';
import { surveyFile } from '../syntax/survey.ts';
import { createDiagnostic, type Diagnostic } from './core/diagnostics.ts';
import type { ResolvedOptions } from './core/options.ts';
import { parseName } from './phases/1-analyse/names.ts';
import { factoryOf } from './phases/3-check/precompiled.ts';

interface Prop {
  node: t.Node;
  name: string;
  value: t.Node | null | undefined;
  tag: string;
}

/** Both `<a x-if={b} />` and `jsx('a', { 'x-if': b })` are found. Errors come before warnings. */
export function findLeftovers(
  program: t.Program,
  options: ResolvedOptions,
): (Diagnostic & { name: string })[] {
  const { jsx, quotedProperties } = surveyFile(rootOf(program));
  const props: Prop[] = [
    ...jsx.flatMap((element) =>
      attributesIn([element]).map((node) => ({
        node,
        name: jsxName(node.name),
        value: writtenValue(node),
        tag: jsxName((element.node as t.JSXElement).openingElement.name),
      })),
    ),
    ...quotedProperties.flatMap(({ node, parent }) => {
      const [type] = (parent && factoryOf(parent)?.arguments) ?? [];
      const tag = type?.type === 'StringLiteral' ? type.value : '';
      return type ? { node, name: (node.key as t.StringLiteral).value, value: node.value, tag } : [];
    }),
  ];
  const showsAlpine = props.some(
    ({ name, value }) => name === 'x-data' || (name.startsWith('x-') && value && isString(value)),
  );
  return props
    .filter(
      ({ name, value }) =>
        parseName(name, options) && !options.allow.includes(name) && value && !isString(value),
    )
    .map((prop) => {
      const { node, name } = prop;
      // A stray x-show reveals content, so it gets the benefit of the doubt only beside other signs of Alpine.
      const isDoubtful = suitsAlpine(prop) && (showsAlpine || name !== 'x-show');
      const code = isDoubtful ? 'perhaps-not-compiled' : 'not-compiled';
      return { ...createDiagnostic(options.prefix, code, node, { name }), name };
    })
    .sort((a, b) => a.severity.localeCompare(b.severity) || a.start - b.start);
}

/** Alpine would read this attribute, if its value turns out to be a string. */
function suitsAlpine({ name, tag }: Prop): boolean {
  if (/^x-(if|for)$/.test(name)) return tag === 'template';
  return /^[a-z][\w-]*$/.test(tag) && /^x-(show|model|on)(:|$)/.test(name);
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
