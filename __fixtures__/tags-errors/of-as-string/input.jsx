import { For } from 'jsx-directives/tags';

export default () => <For of="list">{row}</For>;
