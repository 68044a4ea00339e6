import { For } from 'jsx-directives/tags';

export default () => (
  <>
    <For of={2}>{(n) => (n > 1 ? <a /> : <b />)}</For>
    <For of={2}>{(n) => n > 1 && <i />}</For>
    <For of={2}>{(n) => <>{n}<br /></>}</For>
    <For of={2}>{(n: number): unknown => <u>{n}</u>}</For>
    <For of={2}>{(...all) => <s>{all.length}</s>}</For>
    <For of={2}>
      {(n, { index }) => {
        const label = () => { return <b>{index}</b>; };
        if (n > 1) return <p>{label()}</p>;
        return <hr />;
      }}
    </For>
  </>
);
