import { Case, Default, Else, ElseIf, Empty, For, If, Switch } from 'jsx-directives/tags';
import { is, type Shape, type User } from './support.ts';

declare const shape: Shape, value: string | number | null, size: 's' | 'm' | 'l', props: { user?: User };
declare const users: User[] | undefined, ages: Map<string, number>, point: { x: number; y: number };

export const right = <>
  <If when={typeof value === 'string'}>
    {is<string>()(value)}
    <ElseIf when={value !== null}>{is<number>()(value)}</ElseIf>
    <Else>{is<null>()(value)}</Else>
  </If>
  <If when={props.user}>{() => props.user.name}</If>
  <Switch value={shape.kind}><Case is="circle">{shape.radius}</Case><Default>{shape.side}</Default></Switch>
  <Switch value={size}><Case in={['s', 'm']}>{is<'s' | 'm'>()(size)}</Case><Default>{is<'l'>()(size)}</Default></Switch>
  <Switch><Case when={props.user}>{props.user.name}</Case></Switch>
  <For of={users}>{(user, { key }) => <p>{is<User>()(user)}{is<number>()(key)}</p>}<Empty>None</Empty></For>
  <For of={users}>{(user) => { return <p>{is<User>()(user)}</p>; }}</For>
  <For of={3}>{() => <p />}</For>
  <For in={ages}>{(age, { key }) => <>{is<number>()(age)}{is<string>()(key)}</>}</For>
  <For in={point}>{(n, { keys }) => <p>{is<number>()(n)}{is<('x' | 'y')[]>()(keys)}</p>}</For>
</>;

export const wrong = <>
  <If when={value}>a<Else>{value.toString()}</Else></If>
  {/*                      ^ TS18047 */}
  <Switch value={size}><Case is="xl">a</Case></Switch>
  {/*            ^ TS2367 */}
  <Switch value={shape.kind}><Case is="circle">{shape.side}</Case></Switch>
  {/*                                                 ^ TS2339 */}
  <For of={point}>{(item) => <p>{item.name}</p>}</For>
  {/*      ^ TS2345 */}
  <For of={users}>{() => <p />}<Empty>{user}</Empty></For>
  {/*                                  ^ TS2552 */}
  <For in={3}>{() => <p />}</For>
  {/*      ^ TS2345 */}
  <For of={users}>{(user) => <p>{user.age}</p>}</For>
  {/*                                 ^ TS2339 */}
</>;
