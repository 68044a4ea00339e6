/** The reports that other rules make because they read a directive as plain JavaScript. */
import type { Rule, SourceCode } from 'eslint';
import type { Facts } from '../../../compiler/index.ts';
import { lineageOf, nodeAt, type Ranged, rangeOf } from './nodes.ts';
import type { Alias } from './scopes.ts';

export interface Excuse {
  rules: RegExp;
  /** The report starts here. */
  start: number;
  /** If given, it also ends here, and says this. */
  end?: number;
  says?: string;
  /** The report is right, and only what it suggests is wrong. */
  keepsReport?: boolean;
}

// These run React Compiler on the file's text, so they never see the scopes that we add.
const REACT_COMPILER = /^react-hooks\/(globals|immutability|refs|static-components)$/;

const at = (rules: RegExp, node: Ranged): Excuse => ({ rules, start: rangeOf(node)[0] });
const exactly = (rules: RegExp, node: Ranged): Excuse => ({ ...at(rules, node), end: rangeOf(node)[1] });

export function findExcuses(sourceCode: SourceCode, facts: Facts, aliases: Alias[]): Excuse[] {
  const find = (place: Parameters<typeof nodeAt>[1]): Rule.Node => nodeAt(sourceCode, place);
  const parameters = new Set(aliases.flatMap(({ declaredBy }) => declaredBy.parameters));
  return [
    ...facts.directiveAttributes().flatMap((attribute) => excuseDirective(find(attribute))),
    ...facts.falseOperations().flatMap((operator) => [
      exactly(/^no-constant-binary-expression$/, operator),
      // A loop over undefined renders nothing.
      ...resultsOf(find(operator.right)).map((source) => exactly(/^no-unsafe-optional-chaining$/, source)),
    ]),
    ...[...parameters].flatMap((parameter) => holesOf(sourceCode, find(parameter))),
    ...aliases.flatMap(excuseAlias),
    ...facts.impliedReads().flatMap(({ name, origin }) => excuseDependency(name, find(origin))),
  ];
}

function excuseDirective(attribute: Rule.Node): Excuse[] {
  const [, opening = attribute, element = opening] = lineageOf(attribute);
  return [
    // The second would rewrite `x-if={true}` as `x-if`, or `x-else` as `x-else={true}`.
    at(/^react\/(no-unknown-property|jsx-boolean-value)$/, attribute),
    // Its fix would delete `<Fragment x-if={isAdmin}>`, and so show the content to everyone.
    at(/no-useless-fragment$/, element),
  ];
}

/** The expressions that may give a node its value. */
function resultsOf(node: Rule.Node): Rule.Node[] {
  let parts: object[] | undefined;
  if (node.type === 'LogicalExpression') parts = [node.left, node.right];
  else if (node.type === 'ConditionalExpression') parts = [node.consequent, node.alternate];
  else if (node.type === 'AwaitExpression') parts = [node.argument];
  return parts ? (parts as Rule.Node[]).flatMap(resultsOf) : [node];
}

/** In `x-for={[, value] in pairs}` the gap skips an item, but ESLint sees a sparse array and reports the comma. */
function holesOf(sourceCode: SourceCode, pattern: Rule.Node): Excuse[] {
  return sourceCode
    .getTokens(pattern)
    .filter(({ value }) => value === ',')
    .map((comma) => at(/^no-sparse-arrays$/, comma));
}

function excuseAlias({ variable: { identifiers, references }, shadowed }: Alias): Excuse[] {
  return [
    ...identifiers.flatMap((id) => [
      at(REACT_COMPILER, id),
      at(/^no-useless-assignment$/, id),
      // To remove the name would leave `x-for={ in list}`.
      { ...at(/(^|\/)no-unused-vars$/, id), keepsReport: true },
    ]),
    ...references.flatMap(({ identifier }) => [
      // The order of attributes means nothing.
      at(/(^|\/)no-use-before-define$/, identifier),
      ...(shadowed?.defs.length ? [at(REACT_COMPILER, identifier)] : []),
    ]),
    // When an alias has the name of a ref, React Compiler takes a read of the alias for a read of the ref. It then also
    // reports the place where the real ref is passed, as in `ref={name}`.
    ...(shadowed?.references ?? [])
      .filter(({ identifier }) => String((identifier as Rule.Node).parent?.type) === 'JSXExpressionContainer')
      .map(({ identifier }) => exactly(/^react-hooks\/refs$/, identifier)),
  ];
}

/**
 * Inside `useMemo`, `x-model={name}` calls `setName`, so `setName` is a real dependency although the source never
 * mentions it.
 */
function excuseDependency(name: string, origin: Rule.Node): Excuse[] {
  return lineageOf(origin).flatMap((node) => {
    const dependencies = node.type === 'CallExpression' ? node.arguments.at(-1) : undefined;
    if (dependencies?.type !== 'ArrayExpression') return [];
    const says = `has an unnecessary dependency: '${name}'`;
    return { ...at(/^react-hooks\/exhaustive-deps$/, dependencies), says };
  });
}
