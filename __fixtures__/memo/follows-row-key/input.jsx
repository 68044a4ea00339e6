import { For } from 'jsx-directives/tags';

export default ({ ids = ['a', 'b'], n = 1 }) => (
  <>
    <p x-for={id in ids} key={id} x-memo>{id}{n}</p>
    <b x-for={row in ids.map((key) => ({ key }))} {...row} x-memo>{row.key}{n}</b>
    <i x-for={id in ids} x-memo>{id}{n}</i>
    <For of={ids}>{(id) => <u key={id} x-memo>{id}{n}</u>}</For>
  </>
);
