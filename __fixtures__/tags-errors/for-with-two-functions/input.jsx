import { For } from 'jsx-directives/tags';

export default () => <For of={a}>{first}{second}</For>;
