import { Case, Else, For, If, Switch } from 'jsx-directives/tags';

export default ({ n = 1 }) => (
  <>
    <If x-if={n === 1} when={true}>a</If>
    <Switch x-else-if={n === 2} x-let={{ twice: n * 2 }} value={twice}><Case is={4}>b</Case></Switch>
    <For x-else of={n}>{(m) => m}</For>
    <If x-for={m in n} x-if={m < 3} when={m > 1}>+<Else>-</Else></If>
    <If x-empty when={true}>none</If>
    <If x-memo when={n === 1}>first<Else>later</Else></If>
  </>
);
