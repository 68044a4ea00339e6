/** Why a team would not want a rewrite that does mean the same. */
import type * as t from '@babel/types';
import { jsxName, variableName } from '../../syntax/jsx.ts';
import { boundNames } from '../../syntax/patterns.ts';
import { endOf, type Range, startOf } from '../../syntax/ranges.ts';
import { allPaths, pathTo } from '../paths.ts';
import type { Path } from '../../syntax/ast.ts';
import { rangesIn } from '../text.ts';
import type { Misreading, PlainFile } from './file.ts';
import type { Added, Part } from './parts.ts';

/** More names than this are easier to read as constants. */
const MOST_NAMES = 3;

const nodesOf = ({ value = '' }: Added): t.Node[] => rangesIn(value) as t.Node[];
const pathsOf = (added: Added, at: Path): Path[] =>
  nodesOf(added).flatMap((node) => allPaths(pathTo(at, node)));
const hasLines = ({ loc }: t.Node): boolean => loc?.start.line !== loc?.end.line;

export function readsWorse({ source }: PlainFile, { element, directives }: Part, at: Path): boolean {
  if (Array.isArray(element)) return false;
  const sizeOf = (range: Range): number =>
    source.slice(startOf(range), endOf(range)).replace(/\s/g, '').length;
  const [tag] =
    element.type === 'JSXElement'
      ? (/^([A-Z][^.]*|[^.]+(?=\.))/.exec(jsxName(element.openingElement.name)) ?? [])
      : [];
  return directives.some((added) => {
    const nodes = nodesOf(added);
    // In `<item.icon x-if={item.icon} />` the tag comes before its guard, or before its declaration.
    if (tag && pathsOf(added, at).some((path) => variableName(path) === tag)) return true;
    if (added.name !== 'for' && added.name !== 'let') return false;
    // A value of many lines pushes the element's own attributes out of sight.
    if (nodes.some(hasLines)) return true;
    const size = nodes.reduce((sum, node) => sum + sizeOf(node), 0);
    return added.name === 'let' && (nodes.length / 2 > MOST_NAMES || size > sizeOf(element));
  });
}

/** What a linter that knows no directives would find wrong with a loop. */
export function misreadingsOf({ file }: PlainFile, { directives }: Part, at: Path): Misreading[] {
  const loop = directives.find(({ name }) => name === 'for');
  if (!loop) return [];
  const nodes = nodesOf(loop);
  const hasHole = pathsOf(loop, at).some(
    ({ node }) => node.type === 'ArrayPattern' && node.elements.includes(null),
  );
  const constants = directives
    .filter(({ name }) => name === 'let')
    .flatMap(nodesOf)
    .filter((_, index) => index % 2 === 0);
  const aliases = [...nodes.slice(0, -1), ...constants].flatMap((pattern) => boundNames(pattern));
  return [
    'undeclared',
    ...(aliases.some(({ id }) => file.scopes.resolve(id.name, at)) ? (['shadows'] as const) : []),
    ...(nodes.length > 2 ? (['comma'] as const) : []),
    ...(hasHole ? (['hole'] as const) : []),
    ...(nodes.at(-1)?.type.startsWith('Optional') ? (['optional'] as const) : []),
  ];
}

/** A comment that turns off a rule about `.map` or `? :` would be reported as needless once that code is gone. */
export function leavesSuppression({ ast }: PlainFile, parts: Part[]): boolean {
  const added = parts.flatMap(({ directives }) => directives);
  const isNamed = (rule: RegExp): boolean => !!ast.comments?.some(({ value }) => rule.test(value));
  const hasIndex = added.some((each) => each.name === 'for' && nodesOf(each).length > 2);
  const isNested = added.some(({ name }) => name === 'else-if');
  return (hasIndex && isNamed(/no-?array-?index-?key/i)) || (isNested && isNamed(/no-?nested-?ternary/i));
}
