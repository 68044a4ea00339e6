import { For } from 'jsx-directives/tags';

export default ({ object = { a: 'first', b: 'kept' } }) => <For in={object}>{(value) => <p id={value} />}</For>;
