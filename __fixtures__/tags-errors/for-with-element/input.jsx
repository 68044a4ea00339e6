import { For } from 'jsx-directives/tags';

export default () => <For of={a}><li /></For>;
