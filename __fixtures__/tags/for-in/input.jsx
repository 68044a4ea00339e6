import { Empty, For } from 'jsx-directives/tags';

export default ({ object = { map: 'a', length: 1 } }) => (
  <>
    <For in={object}>
      <Empty>none</Empty>
      {(value, { index, key, keys }, source) => <p>{value} {index} {key} {keys.join()} {String(source === object)}</p>}
    </For>
  </>
);
