import { For } from 'jsx-directives/tags';

export default () => <For of={a} in={b}>{row}</For>;
