import { For } from 'jsx-directives/tags';

export default ({ ids = ['a', 'b'] }) => (
  <>
    <p x-for={id in ids} key={id} x-wrap="w" id={id} />
    <p x-for={id in ids} {...{ key: id, id }} x-wrap="w" a:x-wrap="inner" />
    <p x-for={id in ids} key={id} x-memo x-wrap="w" id={id} />
    <hr x-for={id in ids} x-wrap="w" />
    <For of={ids}>{() => <hr x-wrap="w" />}</For>
  </>
);
