import { Empty, For } from 'jsx-directives/tags';

export default () => <For of={a}>{row}<Empty /><Empty /></For>;
