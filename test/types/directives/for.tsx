import { is, type User } from './support.ts';

interface Point { x: number; y: number }
declare const names: string[], users: readonly User[] | undefined, mixed: string[] | number[], count: number;
declare const dates: Set<Date>, ages: Map<string, number>, bytes: Uint8Array, arrayLike: ArrayLike<Date>;
declare const point: Point, flags: Record<string, boolean>, size: { length: number; width: string };
declare const text: string, opaque: object, unknown: unknown;

export const right = <>
  <p x-for={(name, i, j) in names}>{is<string>()(name)}{is<number>()(i)}{is<number>()(j)}</p>
  <p x-empty>{names.length}</p>
  <p x-for={{ name } in users}>{is<string>()(name)}</p>
  <p x-for={item in mixed}>{is<string | number>()(item)}</p>
  <p x-for={date in dates}>{is<Date>()(date)}</p>
  <p x-for={([name, age], i) in ages}>{is<string>()(name)}{is<number>()(age)}{is<number>()(i)}</p>
  <p x-for={byte in bytes}>{is<number>()(byte)}</p>
  <p x-for={(date, i) in arrayLike}>{is<Date>()(date)}{is<number>()(i)}</p>
  <p x-for={letter in text}>{is<string>()(letter)}</p>
  <p x-for={n in count}>{is<number>()(n)}</p>
  <p x-for={(n, key, i) in point}>{is<number>()(n)}{is<'x' | 'y'>()(key)}{is<number>()(i)}</p>
  <p x-for={(flag, key) in flags}>{is<boolean>()(flag)}{is<string>()(key)}</p>
  <p x-for={(part, key) in size}>{is<string | number>()(part)}{is<'length' | 'width'>()(key)}</p>
  <p x-for={(part, key) in opaque}>{is<unknown>()(part)}{is<string>()(key)}</p>
  <p x-for={user in (count && users)}>{is<User>()(user)}</p>
  <p x-for={user in users ?? []}>{is<User>()(user)}</p>
  <p x-for={_ in 3} />
  <p x-for={(_, { length }) in flags}>{length}</p>
</>;

export const generic = <T extends User, L extends T[], R extends Record<string, User>>(a: T[], b: L, c: R, d: Record<string, T>) => <>
  <p x-for={item in a}>{is<T>()(item)}</p>
  <p x-for={item in b}>{is<T>()(item)}</p>
  <p x-for={(item, key) in c}>{item.name}{key.length}</p>
  <p x-for={item in d}>{is<T>()(item)}</p>
</>;

export const wrong = <>
  <p x-for={item in true}>{item.name}</p>
  {/*               ^ TS2769 */}
  <p x-for={item in unknown}>{item.name}</p>
  {/*               ^ TS2769 */}
  <p x-for={user in users}>{user.age}</p>
  {/*                            ^ TS2339 */}
  <p x-for={{ age } in users}>{age}</p>
  {/*         ^ TS2339 */}
  <p x-for={unused in names} />
  {/*       ^ TS6133 */}
  <p x-for={item in names}>{item}</p>
  <p x-empty>{item}</p>
  {/*         ^ TS2304 */}
</>;
