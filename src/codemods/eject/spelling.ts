/** Respells generated code as a person would write it. */
import type * as t from '@babel/types';
import { type Path, rootOf } from '../../syntax/ast.ts';
import { isJsx, renderedText } from '../../syntax/jsx.ts';
import { endOf, startOf, type TextEdit } from '../../syntax/ranges.ts';
import { Scopes } from '../../syntax/scope.ts';
import { surveyFile } from '../../syntax/survey.ts';
import { type TrackedText, editTracked, GENERATED, isCopy, replace, textOf, walk } from './tracked-text.ts';
import { simplifyNames } from './names.ts';
import { quoted, type Style } from '../../rewrite/style.ts';

export function respell(
  tracked: TrackedText,
  program: t.Program,
  style: Style,
  names: ReadonlySet<string>,
): TrackedText {
  const root = rootOf(program);
  const scopes = new Scopes(surveyFile(root));
  const edits = simplifyNames(root, scopes, names);
  walk(root, (path) => {
    const { node } = path;
    if (node.type === 'JSXElement') edits.push(...closeIfEmptied(tracked, node));
    if (isJsx(node)) edits.push(...joinTexts(tracked, node.children));
    edits.push(...dropSpareParentheses(tracked, path));
    if (tracked.origins[startOf(node)] !== GENERATED) return;
    if (node.type === 'StringLiteral') edits.push(...respellString(tracked, path, node, style));
    else if (node.type === 'UnaryExpression' && textOf(tracked.code, node) === 'void 0') {
      if (!scopes.resolve('undefined', path)) edits.push(replace(node, 'undefined'));
    }
  });
  // The space between a comment and an attribute that is gone.
  for (const { index: start, 0: spaces } of tracked.code.matchAll(/(?<=\*\/) +(?=[\r\n])/g)) {
    const end = start + spaces.length;
    if (!isCopy(tracked, start, end + 1)) edits.push({ start, end, text: '' });
  }
  return editTracked(tracked, edits);
}

function respellString(
  { code }: TrackedText,
  { parent }: Path,
  node: t.StringLiteral,
  style: Style,
): TextEdit[] {
  if (parent?.node.type === 'JSXAttribute') return [];
  const isBare =
    parent?.parent?.node.type === 'JSXAttribute' && textOf(code, parent.node) === `{"${node.value}"}`;
  return isBare && !node.value.includes('&')
    ? [replace(parent.node, `"${node.value}"`)]
    : [replace(node, quoted(node.value, style.quote))];
}

/** The emitter's parentheses in `((a === 1) || (a === 2)) || b`. */
function dropSpareParentheses({ code, origins }: TrackedText, { node, parent, key }: Path): TextEdit[] {
  if (parent?.node.type !== 'LogicalExpression') return [];
  const continues =
    node.type === 'LogicalExpression' && key === 'left' && node.operator === parent.node.operator;
  const [open, close] = [startOf(node) - 1, endOf(node)];
  const isOurs = node.extra?.parenStart === open && origins[open] === GENERATED && code[close] === ')';
  if (!isOurs || !(continues || node.type === 'BinaryExpression')) return [];
  // JSX may have touched a keyword.
  const space = /\w/.test(code.charAt(open - 1)) ? ' ' : '';
  return [replace({ start: open, end: open + 1 }, space), replace({ start: close, end: close + 1 }, '')];
}

/** An element whose children all became props. */
function closeIfEmptied(
  tracked: TrackedText,
  { openingElement, closingElement, children }: t.JSXElement,
): TextEdit[] {
  if (!closingElement || children.length > 0) return [];
  const start = endOf(openingElement) - 1;
  if (isCopy(tracked, start, start + 2) || textOf(tracked.code, closingElement).includes('/', 2)) return [];
  // The last character stays, so that the tag still ends in the user's text.
  return [
    { start, end: endOf(closingElement) - 1, text: /\s/.test(tracked.code.charAt(start - 1)) ? '/' : ' /' },
  ];
}

const rendered = (value: string): string => renderedText({ type: 'JSXText', value });

/** Removes the `{}` and the blank line where a child was, if the texts around it then render the same. */
function joinTexts({ code, origins }: TrackedText, children: t.Node[]): TextEdit[] {
  const edits: TextEdit[] = [];
  let kept = '';
  children.forEach((child, index) => {
    if (child.type !== 'JSXText') return;
    const text = textOf(code, child);
    const separator = children[index - 1];
    const first = kept;
    kept = text;
    if (!separator || textOf(code, separator) !== '{}' || origins[startOf(separator)] !== GENERATED) return;
    if (children[index - 2]?.type !== 'JSXText' || /&\w*$/.test(first)) return;

    const trimmed = /^[ \t]*[\r\n]/.test(text) ? first.replace(/[\r\n][ \t\r\n]*$/, '') : first;
    if (rendered(trimmed + text) !== rendered(first) + rendered(text)) return;
    const start = Math.max(startOf(separator) - first.length + trimmed.length, edits.at(-1)?.end ?? 0);
    edits.push({ start, end: endOf(separator), text: '' });
    kept = trimmed + text;
  });
  return edits;
}
