/** The plain forms of conditions, loops and the fragments that they were written on. */
import type * as t from '@babel/types';
import { precedenceOf, STATEMENT_START, UNARY } from '../../../emit/text/precedence.ts';
import { pathTo } from '../../../rewrite/paths.ts';
import { checkTest } from '../../../rewrite/plain/conditions.ts';
import { isOnly } from '../../../rewrite/plain/kinds.ts';
import { readListCall } from '../../../rewrite/plain/loops.ts';
import {
  hasJsxPragma,
  isRendered,
  jsxParentOf,
  takesAnyNothing,
  takesFragmentForArray,
  takesOuterFragment,
} from '../../../rewrite/plain/places.ts';
import { kindsOf } from '../../../rewrite/plain/values.ts';
import { type Path, spell } from '../../../syntax/ast.ts';
import { isJsx, jsxName, rendersSomething } from '../../../syntax/jsx.ts';
import { traceExternal } from '../../../syntax/trace.ts';
import { endOf, insertAt, startOf, type TextEdit } from '../../../syntax/ranges.ts';
import { commentsIn } from '../comments.ts';
import { GENERATED, isCopy, replace, textOf } from '../tracked-text.ts';
import { helperArguments, type ParsedOutput, sparingComments } from './parsed-output.ts';

/** Replaces the parts of `outer` that lie before and after `inner`. */
const around = (outer: t.Node, inner: t.Node, before: string, after: string): TextEdit[] => [
  { start: startOf(outer), end: startOf(inner), text: before },
  { start: endOf(inner), end: endOf(outer), text: after },
];

/** A `<Fragment>` that has lost its last attribute becomes `<>`. It goes if it only holds a loop. */
export function plainFragment(lowered: ParsedOutput, path: Path<t.JSXElement>): TextEdit[] | undefined {
  const { openingElement: opening, closingElement: closing, children } = path.node;
  const [, owner] = /^(?:(\w+)\.)?Fragment$/.exec(jsxName(opening.name)) ?? [undefined, null];
  if (!closing || opening.attributes.length > 0 || owner === null) return undefined;
  // The import of `React` must not be left unused.
  if (owner && !new RegExp(`\\b${owner}\\.(?!Fragment)`).test(lowered.source)) return undefined;
  if (isCopy(lowered.tracked, startOf(opening), endOf(opening))) return undefined;
  // With another JSX factory than React's, `<>` may need the import that would go.
  const from = traceExternal(lowered.file.scopes, opening.name, path)?.source;
  if (hasJsxPragma(lowered) || (from !== 'react' && from !== 'react/jsx-runtime')) return undefined;

  const [only, other] = children.filter(rendersSomething);
  const loop =
    only?.type === 'JSXExpressionContainer' && !other && pathTo(pathTo(path, only), only.expression);
  const isSpare =
    loop &&
    helperArguments(lowered, readListCall(loop, 'map')?.source.node, 'asList') &&
    takesFragmentForArray(lowered, path);
  if (isSpare)
    return around(path.node, loop.node, '', '').map((edit) => ({
      ...edit,
      text: commentsIn(lowered.ast, edit),
    }));
  // A file that never writes `<>` keeps its own spelling.
  if (owner && !lowered.source.includes('<>')) return undefined;
  const [first, last] = [opening, closing].map((tag) => commentsIn(lowered.ast, tag).replace(/.+/s, '{$&}'));
  return [replace(opening, `<>${first}`), replace(closing, `${last}</>`)];
}

const branchesOf = (node: t.Node): t.Node[] =>
  node.type === 'ConditionalExpression' ? [node.consequent, ...branchesOf(node.alternate)] : [node];

/** A component's `<>` goes if it was only there to hold a chain with an else branch. */
export function plainChoice(lowered: ParsedOutput, path: Path): TextEdit[] | undefined {
  const [only, other] = path.node.type === 'JSXFragment' ? path.node.children.filter(rendersSomething) : [];
  if (
    only?.type !== 'JSXExpressionContainer' ||
    other ||
    lowered.tracked.origins[startOf(only)] !== GENERATED
  )
    return undefined;
  const { expression: chain } = only;
  const branches = branchesOf(chain).filter(({ type }) => type !== 'NullLiteral');
  if (branches.length < 2 || !takesOuterFragment(lowered, path, branches)) return undefined;
  if (!/^(ReturnStatement|ArrowFunctionExpression)$/.test(path.parent?.node.type ?? '')) return undefined;
  const [before = '', after = ''] = around(path.node, chain, '', '').map((edit) =>
    // Each keeps a line of its own.
    commentsIn(lowered.ast, edit, '\n').replace(/.+/s, '\n$&\n'),
  );
  STATEMENT_START.lastIndex = startOf(chain);
  // A line break in a comment would end a `return`.
  const isWeak = before !== '' || STATEMENT_START.test(lowered.source);
  return around(path.node, chain, isWeak ? `(${before}` : '', isWeak ? `${after})` : after);
}

/** `{a ? <A /> : null}` becomes `{a && <A />}`. */
export function plainCondition(lowered: ParsedOutput, path: Path): TextEdit[] | undefined {
  const { node } = path;
  if (node.type !== 'ConditionalExpression' || node.alternate.type !== 'NullLiteral') return undefined;
  const { test, consequent } = node;
  const { code, origins } = lowered.tracked;
  const operator = code.indexOf('?', endOf(test));
  if (origins[operator] !== GENERATED || !isJsx(consequent) || !jsxParentOf(path)) return undefined;
  if (!takesAnyNothing(lowered, path) || checkTest(lowered, pathTo(path, test))) return undefined;
  const isWeak = test.type === 'LogicalExpression' && test.operator !== '&&' && !test.extra?.parenthesized;
  return sparingComments(lowered, [
    ...(isWeak ? [insertAt(startOf(test), '('), insertAt(endOf(test), ')')] : []),
    { start: operator, end: operator + 1, text: '&&' },
    { start: endOf(consequent), end: endOf(node), text: '' },
  ]);
}

/** `asList(list).map(…)` becomes `list.map(…)`, and a `nonEmpty(…) ?? empty` around it a test of the length. */
export function plainLoop(lowered: ParsedOutput, path: Path): TextEdit[] | undefined {
  const call = readListCall(path, 'map');
  const [list] = helperArguments(lowered, call?.source.node, 'asList') ?? [];
  // The third argument of an array's own callback is not the index.
  if (!call || !list || call.callback.node.params.length > 2) return undefined;
  const kinds = kindsOf(lowered, pathTo(call.source, list));
  if (!kinds.includes('array') || !isOnly(kinds, 'array', 'nothing')) return undefined;
  const mayBeMissing = kinds.includes('nothing');

  STATEMENT_START.lastIndex = startOf(list);
  const isWeak =
    precedenceOf(list) < UNARY ||
    /^(Await|New)Expression$/.test(list.type) ||
    STATEMENT_START.test(lowered.source);
  const unwrap = (before = '', after = ''): TextEdit[] =>
    around(call.source.node, list, isWeak ? `${before}(` : before, isWeak ? `)${after}` : after);

  const helper = path.parent?.node;
  // The list is read twice, and TypeScript narrows only a path of plain names.
  const isPath = !isWeak && /^[^["]+$/.test(spell(list) ?? '');
  if (helper && helperArguments(lowered, helper, 'nonEmpty') && isPath) {
    const test = textOf(lowered.source, list) + (mayBeMissing ? '?.length' : '.length > 0');
    const choice = { ...helper, end: endOf(helper) + ' ??'.length };
    return sparingComments(lowered, [...around(choice, path.node, `${test} ? `, ' :'), ...unwrap()]);
  }
  if (!mayBeMissing) return sparingComments(lowered, unwrap());
  // `list?.map` may give `undefined`, where x-for gave an array.
  return sparingComments(lowered, isRendered(lowered, path) ? unwrap('', '?') : unwrap('(', ' ?? [])'));
}
