/** Tells where the constants of a block and the names of an x-let would differ. */
import type * as t from '@babel/types';
import { closest, type Path } from '../../syntax/ast.ts';
import { isTypeScript } from '../../syntax/extensions.ts';
import { variableName } from '../../syntax/jsx.ts';
import { contains } from '../../syntax/ranges.ts';
import { allPaths } from '../paths.ts';
import type { PlainFile } from './file.ts';

export interface Constant {
  id: t.Identifier;
  value: Path;
}

const namesIn = (paths: Path[]): string[] =>
  paths.flatMap(allPaths).flatMap((path) => variableName(path) ?? []);

/** The values of an x-let cannot see its names, and those of a block see nothing else of that name. */
export const mentions = (paths: Path[], constants: Constant[]): boolean =>
  namesIn(paths).some((name) => constants.some(({ id }) => id.name === name));

const isTyped = ({ file, typeOf }: PlainFile): boolean => !!typeOf || isTypeScript(file.filename ?? '');

function outcomesOf(node: t.Node): t.Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(outcomesOf);
  if (node.type === 'LogicalExpression') return [node.left, node.right].flatMap(outcomesOf);
  return node.type === 'UnaryExpression' && node.operator === '-' ? [node.argument] : [node];
}

/** A constant keeps the type `"lg" | "sm"`, where x-let has `string`. */
export function mayWiden(plain: PlainFile, { node }: Path): boolean {
  const kinds = plain.typeOf?.(node) ?? [];
  const isLiteral = ({ type }: t.Node): boolean => {
    if (/^(String|Template)Literal$/.test(type)) return !kinds.includes('string');
    if (/^(Numeric|BigInt)Literal$/.test(type)) return !kinds.includes('number');
    return type === 'Identifier' && kinds.includes('text');
  };
  return isTyped(plain) && outcomesOf(node).some(isLiteral);
}

/** After `const hasUser = !!user`, TypeScript knows in `hasUser && user.name` that there is a user. After x-let it does not. */
export function mayNarrow(plain: PlainFile, { id, value }: Constant, row: Path): boolean {
  const tested = namesIn([value]);
  const isTest = ({ key, parent }: Path): boolean =>
    key === 'test' || key === 'discriminant' || (key === 'left' && parent?.node.type === 'LogicalExpression');
  const isDirective = ({ node }: Path): boolean =>
    node.type === 'JSXAttribute' && plain.source.startsWith(`${plain.file.options.prefix}-`, node.start ?? 0);
  const guards = (use: Path): boolean => {
    const test = closest(use, (each) => contains(row.node, each.node) && (isTest(each) || isDirective(each)));
    // What follows an `if` that returns is narrowed too.
    const guarded = test && (outermost(test) === test ? row : outermost(test));
    return !!guarded && namesIn([guarded]).some((name) => tested.includes(name));
  };
  return isTyped(plain) && allPaths(row).some((use) => variableName(use) === id.name && guards(use));
}

/** The whole of the condition that a test is a part of. */
const outermost = (path: Path): Path =>
  /^(Conditional|Logical|Unary)Expression$/.test(path.parent?.node.type ?? '')
    ? outermost(path.parent as Path)
    : path;
