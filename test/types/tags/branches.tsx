import * as Tags from 'jsx-directives/tags';
import { Case, Default, Else, ElseIf, If, Switch } from 'jsx-directives/tags';

declare const count: number;
declare const status: 'new' | 'open' | 'done';

export const right = (
  <>
    <If when={count}>Text</If>
    <If when={count > 2} key="many">
      <b>{count}</b> items
      <ElseIf when={count === 2}>{() => <i>Two</i>}</ElseIf>
      <ElseIf when={count === 1} />
      <Else>None</Else>
    </If>
    <If when={count}>
      {() => count}
      <Else>{() => null}</Else>
    </If>
    <Switch value={status}>
      <Case is="new">New</Case>
      <Case in={['open', 'done']}>{() => <p>Old</p>}</Case>
      <Case in={new Set(['done'])}>Done</Case>
      <Default>Unknown</Default>
    </Switch>
    <Switch>
      <Case when={count > 1}>Many</Case>
    </Switch>
    <Tags.If when={count}>
      Some<Tags.Else>None</Tags.Else>
    </Tags.If>
  </>
);

export const wrong = [
  // @ts-expect-error: no condition
  <If>Text</If>,
  // @ts-expect-error: the attribute is `when`
  <If condition={count}>Text</If>,
  // @ts-expect-error: a branch's function gets no arguments
  <If when={count}>{(value: number) => value}</If>,
  // @ts-expect-error: content that React cannot render
  <If when={count}>{{ count }}</If>,
  // @ts-expect-error: no condition
  <ElseIf>Text</ElseIf>,
  // @ts-expect-error: Else has no condition
  <Else when={count}>Text</Else>,
  // @ts-expect-error: no cases
  <Switch value={status} />,
  // @ts-expect-error: text among the cases
  <Switch value={status}>Text</Switch>,
  // @ts-expect-error: nothing to match
  <Case>Text</Case>,
  // @ts-expect-error: `in` takes a list
  <Case in={1}>Text</Case>,
  // @ts-expect-error: two ways to match
  <Case is={1} when={count} />,
  // @ts-expect-error: two ways to match
  <Case is={1} in={[2]} />,
  // @ts-expect-error: Default matches anything
  <Default is={1}>Text</Default>,
];
