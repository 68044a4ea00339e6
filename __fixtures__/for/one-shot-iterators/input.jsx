import { For } from 'jsx-directives/tags';

function* letters() {
  yield* 'ab';
}
const sources = { keys: new Map([[1], [2]]).keys(), letters: letters(), values: new Set([3]).values() };

export default () => (
  <p>
    <b x-for={key in sources.keys}>{key}</b>
    <For of={sources.letters}>{(letter) => letter}</For>
    <For in={sources.values}>{(value) => value}</For>
  </p>
);
