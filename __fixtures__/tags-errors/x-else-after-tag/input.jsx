import { If } from 'jsx-directives/tags';

export default () => <p><If when={a} /><b x-else /></p>;
