import { Fragment } from 'react';
import { For } from 'jsx-directives/tags';

export default () => (
  <>
    <For of={2}>{() => <a />}</For>
    <For of={2}>{(n) => (<b x-if={n > 1} />)}</For>
    <For of={2}>{(n, row, source) => <i {...{ title: source }} />}</For>
    <For of={2}>{(n) => <u x-let={{ m: n * 2 }} x-memo={[m]}>{m}</u>}</For>
    <For of={2}>{(n) => <s x-for={m in n} />}</For>
    <For of={2}>{(n) => <Fragment>{n}<br /></Fragment>}</For>
  </>
);
