import { If } from 'jsx-directives/tags';

export default () => <If when={a} x-wrap />;
