/** Works out whether writing one property leaves the object around it whole. */

/** What an object that is made from nothing would lack. An array is made only for a position. */
type Lacking<Parent, Key, IsIndex> = Parent extends readonly unknown[]
  ? IsIndex extends true
    ? never
    : '@array'
  : {
      [Other in keyof Parent]-?: object extends Pick<Parent, Other>
        ? never
        : Exclude<Other, Key | `${Key & number}`>;
    }[keyof Parent];

/** The members of a union that stop being one of it when they get a value that another member has at this key. */
type Broken<Member, Key extends PropertyKey, Union, Value = Union[Key & keyof Union]> = Member extends unknown
  ? [Value] extends [Member[Key & keyof Member]]
    ? never
    : Omit<Member, Key> & Record<Key, Value> extends Union
      ? never
      : Member
  : never;

/**
 * The type of `mark`. It is read from a property, because in a generic component TypeScript lets nothing be
 * assigned to a bare conditional type.
 */
type Verdict<
  Parent,
  Key extends PropertyKey,
  IsIndex,
  IsLast,
  Present = NonNullable<Parent>,
  Missing = [Extract<Parent, null | undefined>] extends [never] ? never : Lacking<Present, Key, IsIndex>,
> = (unknown extends Parent
  ? { value: '@parent' }
  : [Missing] extends [never]
    ? [IsLast, Key] extends [true, keyof Present]
      ? [Broken<Present, Key, Present>] extends [never]
        ? { value: '@parent' }
        : { value: { union: Key } }
      : { value: '@parent' }
    : { value: { lacks: Missing } })['value'];

/**
 * Only code that is compiled for TypeScript to read calls this. If the write would break `parent`, `mark` is an error whose
 * text says how, and that becomes the compiler's diagnostic.
 */
export function checkParent<
  Parent,
  const Key extends PropertyKey,
  IsIndex extends boolean,
  IsLast extends boolean,
>(
  parent: Parent,
  step: [key: Key, isIndex: IsIndex, isLast: IsLast],
  mark: NoInfer<Verdict<Parent, Key, IsIndex, IsLast>>,
): void;
export function checkParent(): void {}
