/** Tells where the constants of a block and the names of an x-let would differ. */
import type * as t from '@babel/types';
import { closest, type Path } from '../../syntax/ast.ts';
import { isTypeScript } from '../../syntax/extensions.ts';
import { variableName } from '../../syntax/jsx.ts';
import { contains, startOf } from '../../syntax/ranges.ts';
import { allPaths } from '../paths.ts';
import type { PlainFile } from './file.ts';

export interface Constant {
  id: t.Identifier;
  value: Path;
}

const namesIn = (paths: Path[]): string[] =>
  paths.flatMap(allPaths).flatMap((path) => variableName(path) ?? []);

/** Whether any of this code names one of the constants. In a block that is the constant, and in an x-let an outer variable. */
export const mentions = (paths: Path[], constants: Constant[]): boolean =>
  namesIn(paths).some((name) => constants.some(({ id }) => id.name === name));

/** Whether TypeScript may know more of a constant in `row` than it would of a name of x-let. */
export const mayDifferInType = (plain: PlainFile, constant: Constant, row: Path): boolean =>
  (!!plain.typeOf || isTypeScript(plain.file.filename ?? '')) &&
  (mayWiden(plain, constant.value.node) || mayNarrow(plain, constant, row));

/** A constant keeps the type `"lg" | "sm"`, where x-let has `string`. A `[]` gets its type from what is put in it. */
function mayWiden({ typeOf }: PlainFile, value: t.Node): boolean {
  if (value.type === 'ArrayExpression') return value.elements.length === 0;
  if (/^(JSX\w+|(Binary|Object|New)Expression)$/.test(value.type)) return false;
  return (typeOf?.(value) ?? ['unknown']).some((kind) => kind === 'literal' || kind === 'unknown');
}

const isTest = ({ key, parent }: Path): boolean =>
  key === 'test' || key === 'discriminant' || (key === 'left' && parent?.node.type === 'LogicalExpression');

/** The whole of the condition that a test is a part of. */
const outermost = (path: Path): Path =>
  /^(Conditional|Logical|Unary)Expression$/.test(path.parent?.node.type ?? '')
    ? outermost(path.parent as Path)
    : path;

/** After `const hasUser = !!user`, TypeScript knows in `hasUser && user.name` that there is a user. After x-let it does not. */
function mayNarrow({ source, file }: PlainFile, { id, value }: Constant, row: Path): boolean {
  const tested = namesIn([value]);
  // The test of a statement or a directive guards code outside its own expression.
  const reachesFar = (path: Path): boolean =>
    (isTest(path) && path.parent?.node.type.endsWith('Statement')) ||
    (path.node.type === 'JSXAttribute' && source.startsWith(`${file.options.prefix}-`, startOf(path.node)));
  function guardedBy(use: Path): Path[] {
    const above = (is: (path: Path) => boolean) =>
      closest(use, (each) => contains(row.node, each.node) && is(each));
    const test = above(isTest);
    return above(reachesFar) ? [row] : test ? [outermost(test)] : [];
  }
  const uses = allPaths(row).filter((use) => variableName(use) === id.name);
  return namesIn(uses.flatMap(guardedBy)).some((name) => tested.includes(name));
}
