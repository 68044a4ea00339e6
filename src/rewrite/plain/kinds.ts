/** Sorts values by what matters to a condition or a loop, and reads that from a type. */
import { isTypeScript } from '../../syntax/extensions.ts';
import type { Range } from '../../syntax/ranges.ts';

/**
 * - `nothing` is `null` or `undefined`.
 * - `number` may be `0`, `NaN` or `0n`, and `string` may be `""`. `text` is a string that is not empty.
 * - `node` is the number among all that a `ReactNode` may be. It is as unsafe, but seldom a bug.
 * - `array` has no holes, and `sparse` may have some.
 * - `other` is any other value that is always truthy.
 */
export type Kind =
  'nothing' | 'boolean' | 'number' | 'node' | 'string' | 'text' | 'array' | 'sparse' | 'other' | 'unknown';

/** `literal` stands beside the kinds of a type that has a single value as a member, such as `"lg"`, `0` or only `true`. */
export type TypeKind = Kind | 'literal';

/** The kinds that the type of the expression at `range` allows. */
export type TypeOf = (range: Range) => TypeKind[];

export const isOnly = (kinds: Kind[], ...allowed: Kind[]): boolean =>
  kinds.every((kind) => allowed.includes(kind));

/** In JavaScript that nothing checks, a type is only a guess. */
export const isChecked = (filename: string, options: { checkJs?: boolean }): boolean =>
  isTypeScript(filename) || !!options.checkJs;

export interface Type {
  /** Only a literal type has one. */
  value?: unknown;
  /** The members of a union, before TypeScript 7. */
  isUnion?(): boolean;
  types?: readonly Type[];
  /** The same from TypeScript 7 on. */
  isUnionType?(): boolean;
  getTypes?(): readonly Type[];
}

/** What the checkers of TypeScript 5.9 to 7 have in common. The numbers of their type flags differ, so none is read. */
export interface Checker {
  getBaseConstraintOfType(type: Type): Type | undefined;
  getApparentType(type: Type): Type;
  getTypeArguments(type: Type): readonly Type[];
  isArrayType(type: Type): boolean;
  isTupleType(type: Type): boolean;
  isTypeAssignableTo(source: Type, target: Type): boolean;
  getBigIntType(): Type;
  getBooleanType(): Type;
  getNullType(): Type;
  getNumberType(): Type;
  getStringType(): Type;
  getVoidType(): Type;
}

const NODE: Kind[] = ['boolean', 'number', 'string', 'other'];

export function kindsOfType(checker: Checker, type: Type): TypeKind[] {
  const members = membersOf(checker.getBaseConstraintOfType(type) ?? type);
  const found = members.map((each) => kindOf(checker, each));
  const isNode = NODE.every((kind) => found.includes(kind));
  const kinds: TypeKind[] = found.map((kind) => (isNode && kind === 'number' ? 'node' : kind));
  // `boolean` is the union of `true` and `false`.
  const isOneBoolean = kinds.filter((kind) => kind === 'boolean').length === 1;
  if (isOneBoolean || members.some(({ value }) => /^(string|number|bigint|object)$/.test(typeof value)))
    kinds.push('literal');
  // Without `strictNullChecks`, anything may be missing.
  const isLax = checker.isTypeAssignableTo(checker.getNullType(), checker.getStringType());
  return isLax ? [...kinds, 'nothing'] : kinds;
}

const membersOf = (type: Type): readonly Type[] =>
  (type.isUnion?.() && type.types) || (type.isUnionType?.() && type.getTypes?.()) || [type];

function kindOf(checker: Checker, type: Type): Kind {
  const is = (target: Type): boolean => checker.isTypeAssignableTo(type, target);
  const [string, number] = [checker.getStringType(), checker.getNumberType()];
  // Only `any` and `never` are assignable to both.
  if (is(string) && is(number)) return 'unknown';
  if (is(checker.getVoidType()) || is(checker.getNullType())) return 'nothing';
  if (is(checker.getBooleanType())) return 'boolean';
  if (is(string)) return type.value ? 'text' : 'string';
  if (is(number)) return type.value ? 'other' : 'number';
  if (is(checker.getBigIntType())) return 'number';
  if (checker.isArrayType(type) || checker.isTupleType(type)) {
    // A hole reads as `undefined`, so the type of the items must allow that.
    const items = checker.getTypeArguments(type).flatMap(membersOf);
    return items.some((item) => checker.isTypeAssignableTo(item, checker.getVoidType())) ? 'sparse' : 'array';
  }
  // `{}` and a type parameter may hold a primitive.
  const apparent = checker.getApparentType(type);
  return [string, number].some((each) => checker.isTypeAssignableTo(each, apparent)) ? 'unknown' : 'other';
}
