import { is, type Shape, type User } from './support.ts';

declare const shape: Shape, value: string | number | null, user: User | undefined, users: (User | null)[];
declare const props: { user?: User }, spread: () => { id: string };

export const right = <>
  <p x-if={user} title={user.name}>{is<User>()(user)}</p>
  <p x-else>{is<undefined>()(user)}</p>
  <p x-if={typeof value === 'string'}>{is<string>()(value)}</p>
  <p x-else-if={value !== null}>{is<number>()(value)}</p>
  <p x-else>{is<null>()(value)}</p>
  <p x-if={shape.kind === 'circle'}>{shape.radius}</p>
  <p x-else>{shape.side}</p>
  <p x-for={each in users} x-if={each}>{each.name}</p>
  <p x-if={user}><b x-for={n in 3}>{user.name}{n}</b></p>
  <p x-if={user} x-memo={[user]}>{user.name}</p>
  <p x-if={user} x-tooltip={user.name}>{user.name}</p>
  <p x-if={props.user}>{props.user.name}</p>
  <p x-if={props.user}><b x-for={letter in props.user.name}>{letter}</b></p>
  <p x-if={props.user} x-let={{ n: 1 }}>{props.user.name}{n}</p>
  <p x-if={props.user} {...spread()} x-class="a">{props.user.name}</p>
  <p x-if={props.user} x-tooltip={props.user.name} title={props.user.name} />
  <p x-if={props.user} x-let={{ own: props.user }} x-memo={[own]}>{own.name}</p>
</>;

export const wrong = <>
  <p x-if={missing} />
  {/*      ^ TS2304 */}
  <p x-if={shape.kind === 'circle'}>{shape.side}</p>
  {/*                                      ^ TS2339 */}
  <p x-else>{shape.radius}</p>
  {/*              ^ TS2339 */}
  <p x-if={!user}>{user.name}</p>
  {/*              ^ TS18048 */}
</>;

// As in any callback, a property path is not narrowed inside a generated function.
export const limits = <>
  <p x-if={props.user}><b x-for={_ in 3}>{props.user.name}</b></p>
  {/*                                     ^ TS18048 */}
  <p x-if={props.user} x-memo>{props.user.name}</p>
  {/*                          ^ TS18048 */}
  <p x-if={props.user} x-tooltip="a">{props.user.name}</p>
  {/*                                 ^ TS18048 */}
</>;
