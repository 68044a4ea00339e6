/** Finds the plain JSX that directives can stand for with the same meaning. `migrate` and `prefer-directives` apply it. */
import type * as t from '@babel/types';
import { sharingBranches } from '../../compiler/index.ts';
import { type Path, unwrap } from '../../syntax/ast.ts';
import { resultsOf } from '../../syntax/functions.ts';
import { isElement, isJsx } from '../../syntax/jsx.ts';
import { contains, type Range } from '../../syntax/ranges.ts';
import { pathTo } from '../paths.ts';
import type { Replacement } from '../text.ts';
import { isCondition, readChain } from './conditions.ts';
import type { PlainFile } from './file.ts';
import { readListCall, readLoop, readLoopOrEmpty } from './loops.ts';
import { readModel } from './models.ts';
import { leavesSuppression, misreadingsOf, readsWorse } from './objections.ts';
import { commentsBetween, editsFor, flatten, isOutermost, keptBy, type Part } from './parts.ts';
import {
  isInMessage,
  isRendered,
  jsxParentOf,
  takesAnyNothing,
  takesFragmentForArray,
  takesOuterFragment,
} from './places.ts';
import type { Reason } from './reasons.ts';

export const GROUPS = ['if', 'for', 'model'];

export interface Rewrite {
  path: Path;
  /** The first directive that it adds. */
  name: string;
  /** The first edit holds the others. */
  edits: Replacement[];
  /** The source that the edits carry over. */
  kept: Range[];
  /** The meaning stays the same only if a loop's source is an array, which nothing shows. */
  isUncertain?: boolean;
}

export interface Left {
  node: t.Node;
  reason: Reason;
  /** The rewrite that a person could choose, if it is only uncertain. */
  suggestion?: Rewrite;
}

/** Where an element can take the place of an expression, and no more is asked of it than of any other. */
const PLACES =
  /^(JSXExpressionContainer|ReturnStatement|ArrowFunctionExpression|VariableDeclarator|ObjectProperty|ArrayExpression|AssignmentExpression)$/;

/** Comments that speak for the next line, which would then hold other code. */
const LINE_GUARD = /@ts-(expect-error|ignore)|-disable-next-line|(prettier|biome|oxfmt)-ignore|\$Flow[A-Z]/;

/** Outer constructs come first. `only` lists the groups of directives that may be added. */
export function findRewrites(plain: PlainFile, only = GROUPS): { rewrites: Rewrite[]; left: Left[] } {
  const rewrites: Rewrite[] = [];
  const left: Left[] = [];
  const isGone = (node: t.Node): boolean =>
    rewrites.some(
      ({ path, kept }) => contains(path.node, node) && !kept.some((range) => contains(range, node)),
    );

  for (const path of plain.paths) {
    const { node } = path;
    const edits = isElement(path) && only.includes('model') && readModel(plain, path);
    if (edits) rewrites.push({ path, name: 'model', edits, kept: [node] });
    if (!isConstruct(path) || isGone(node)) continue;
    const result = rewrite(plain, path, only);
    if (typeof result === 'string') left.push({ node, reason: result });
    else if (result.isUncertain) left.push({ node, reason: 'unknown-source', suggestion: result });
    else rewrites.push(result);
  }
  return { rewrites, left };
}

/** A whole chain of conditions, or a `.map`, that may result in JSX. */
function isConstruct(path: Path): boolean {
  if (isCondition(path.node)) return path.key !== 'alternate' && yieldsJsx(path);
  return !!readListCall(path, 'map') && yieldsJsx(path);
}

function yieldsJsx(path: Path): boolean {
  const { node } = path;
  const yields = (child: t.Node): boolean => yieldsJsx(pathTo(path, child));
  if (node.type === 'ConditionalExpression') return yields(node.consequent) || yields(node.alternate);
  if (node.type === 'LogicalExpression') return yields(node.right);
  const callback = readListCall(path, 'map')?.callback;
  return callback ? resultsOf(callback).some(yieldsJsx) : isJsx(unwrap(node));
}

function rewrite(plain: PlainFile, path: Path, only: string[]): Rewrite | Reason {
  const { node, key } = path;
  const parent = path.parent?.node as t.Node;
  if (isInMessage(plain, path)) return 'message';
  const parts = readParts(plain, path, only);
  if (typeof parts === 'string') return parts;
  const elements = parts.flatMap(({ element, directives }) =>
    Array.isArray(element) || directives[0]?.name === 'for' ? [] : [[element]],
  );
  if (sharingBranches(plain.file, elements).length > 0) return 'shared-state';
  const isChild = !!jsxParentOf(path);
  if (!PLACES.test(parent.type) && key !== 'arguments') return 'place';
  // In a variable or a prop, a loop would look like one element.
  if (!isCondition(node) && !isChild && !isRendered(plain, path)) return 'unclear';
  // Only plain elements keep their state inside a new `<>`. For a loop we pass the condition itself, which fails that
  // test.
  const branches = parts.map(({ element, directives }) =>
    Array.isArray(element) || directives[0]?.name === 'for' ? node : element,
  );
  if (parts.length > 1 && !isChild && !takesOuterFragment(plain, path, branches)) return 'siblings';

  const all = flatten(parts);
  const names = all.flatMap(({ directives }) => directives.map(({ name }) => name));
  if (names.some((name) => GROUPS.includes(name) && !only.includes(name))) return 'only';
  if (!all.every((part) => isOutermost(plain, part))) return 'directive';

  const replaced = isChild ? parent : node;
  const kept = keptBy(parts);
  const above =
    plain.ast.comments?.filter(({ loc }) => loc?.end.line === (replaced.loc?.start.line ?? 0) - 1) ?? [];
  if ([...above, ...commentsBetween(plain, replaced, kept)].some(({ value }) => LINE_GUARD.test(value)))
    return 'comment';
  if (leavesSuppression(plain, all)) return 'comment';
  if (all.some((part) => readsWorse(plain, part, path))) return 'unclear';
  if (all.some((part) => misreadingsOf(plain, part, path).some((each) => plain.misreadings?.includes(each))))
    return 'linter';
  const isUncertain = all.some((part) => part.isUncertain);
  return { path, name: names[0] as string, edits: editsFor(plain, replaced, parts), kept, isUncertain };
}

/** The siblings that stand for a chain of conditions or a loop. */
function readParts(plain: PlainFile, path: Path, only: string[]): Part[] | Reason {
  if (isCondition(path.node)) return readLoopOrEmpty(plain, path) ?? readBranches(plain, path, only);
  const loop = readLoop(plain, path, only.includes('if'));
  return typeof loop === 'string' ? loop : [loop];
}

function readBranches(plain: PlainFile, path: Path, only: string[]): Part[] | Reason {
  const chain = readChain(plain, path);
  if (typeof chain === 'string') return chain;
  if (chain.changesNothing && !takesAnyNothing(plain, path)) return 'nothing';
  const { branches, otherwise } = chain;
  const parts: Part[] = [];
  for (const { test, body } of [...branches, ...(otherwise ? [{ body: otherwise, test: undefined }] : [])]) {
    const directive = test ? { name: parts.length > 0 ? 'else-if' : 'if', value: test } : { name: 'else' };
    if (isJsx(body.node)) {
      parts.push({ element: body.node, directives: [directive] });
      continue;
    }
    if (!readListCall(body, 'map') || !takesFragmentForArray(plain, path)) return 'branch';
    const loop = readLoop(plain, body, only.includes('if'));
    if (typeof loop === 'string') return loop;
    parts.push({ element: [loop], directives: [directive] });
  }
  return parts;
}
