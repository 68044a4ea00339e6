import { Empty, For } from 'jsx-directives/tags';

export default ({ list = ['a', 'b'] }) => (
  <>
    <For of={list}>
      {(item, { index, key, keys }, source) => <p>{item} {index} {key} {keys.join()} {String(source === list)}</p>}
      <Empty>none</Empty>
    </For>
  </>
);
