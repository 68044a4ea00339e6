import { is, type User } from './support.ts';

declare const users: User[], count: number;

export const right = <>
  <p x-let={{ total: count + 1, first: users[0] }}>{is<number>()(total)}{is<User | undefined>()(first)}</p>
  <p x-let={{ first: users[0] }}><b x-if={first}>{first.name}</b></p>
  <p x-let={{ side: 'ltr' as const }}>{is<'ltr'>()(side)}</p>
  <p x-memo>{count}</p>
  <p x-for={user in users} x-memo={[user, count] as const}>{is<User>()(user)}</p>
</>;

export const wrong = <>
  <p x-let={{ total: count }}>{total.length}</p>
  {/*                                ^ TS2339 */}
  <p x-let={{ unused: count }} />
  {/*         ^ TS6133 */}
  <p x-let={{ a: 1, b: a }}>{a}{b}</p>
  {/*                  ^ TS2304 */}
  <p x-memo={count} />
  {/*^ TS2322 */}
  <p x-memo title={count} />
  {/*       ^ TS2322 */}
</>;
