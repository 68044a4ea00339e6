import { Empty, If } from 'jsx-directives/tags';

export default () => <If when={a}><Empty /></If>;
