/** Turns a rewrite into an edit of the text, if the directives that are there already keep their meaning. */
import type { SourceCode } from 'eslint';
import { DIRECTIVES, parseName, type ResolvedOptions } from '../../../compiler/index.ts';
import { newlineOf } from '../../../syntax/lines.ts';
import type { TextEdit } from '../../../syntax/ranges.ts';
import { jsxParentOf, type Node, type Part, type Rewrite } from './nodes.ts';

/** Where an element can replace an expression with no thought for precedence or the start of a statement. */
const PLACES =
  /^(JSXExpressionContainer|ReturnStatement|ArrowFunctionExpression|VariableDeclarator|Property|CallExpression)$/;

const rankOf = (name: string): number => DIRECTIVES.findIndex((directive) => directive.name === name);

export function toEdit(
  node: Node,
  { parts, kept }: Rewrite,
  sourceCode: SourceCode,
  options: ResolvedOptions,
): (TextEdit & { dropsComment: boolean }) | undefined {
  const parent = node.parent as Node;
  if (!PLACES.test(parent.type) || (parent.type === 'CallExpression' && parent.callee === node))
    return undefined;

  // The ternary or `.map` ran before any directive that the element already has, so the new directive must come before
  // them in the compiler's order too. x-else-if and x-else take the rank of x-if.
  const isOutermost = ({ element, name }: Part): boolean =>
    element.openingElement.attributes.every((attribute) => {
      const written = attribute.name && parseName(sourceCode.getText(attribute.name), options);
      return !written || rankOf(written.directive.name) > rankOf(name === 'for' ? name : 'if');
    });
  if (!parts.every(isOutermost)) return undefined;

  const replaced = jsxParentOf(node) ? parent : node;
  const range = replaced.range as [number, number];
  const { text } = sourceCode;
  const printed = parts.map(({ element, name, value }) => {
    const { typeArguments, name: tag } = element.openingElement;
    const [, at] = (typeArguments ?? tag).range;
    const attribute = `${options.prefix}-${name}${value === undefined ? '' : `={${value}}`}`;
    return `${text.slice(element.range[0], at)} ${attribute}${text.slice(at, element.range[1])}`;
  });

  const before = text.slice(range[0] - sourceCode.getLocFromIndex(range[0]).column, range[0]);
  const separator = before.trim() === '' ? newlineOf(text) + before : '';
  const dropsComment = sourceCode.getCommentsInside(replaced).some((comment) => {
    const [start] = comment.range as [number, number];
    return !kept.some(({ range: [from, to] = [0, 0] }) => from <= start && start < to);
  });
  return { start: range[0], end: range[1], text: printed.join(separator), dropsComment };
}
