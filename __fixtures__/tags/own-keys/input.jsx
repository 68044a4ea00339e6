import { Case, Else, For, If, Switch } from 'jsx-directives/tags';

const row = (id) => <p key={id} title={id} />;

export default ({ ids = ['a', 'b'] }) => (
  <>
    <For of={ids}>{(id) => <p key={id} title={id} />}</For>
    <For of={ids}>{(id) => <p {...{ key: id, title: id }} />}</For>
    <For of={ids}>{row}</For>
    <For of={ids}>{(id) => <Switch><Case when={id}><If when={id}><p key={id} title={id} /></If></Case></Switch>}</For>
    <For of={ids}>{(id) => <If key={id} when={id}><p title={id} /><hr /></If>}</For>
    <For of={ids}>{(id) => <If when={id}><p key={id} title={id} /><Else>none</Else></If>}</For>
    <Switch x-for={id in ids} key={id} value={id}><Case is={id}><p title={id} /></Case></Switch>
    <For x-for={id in ids} key={id} of={1}>{() => <p title={id} />}</For>
  </>
);
