import { Case, If } from 'jsx-directives/tags';

export default () => <If when={a}><Case is={1} /></If>;
