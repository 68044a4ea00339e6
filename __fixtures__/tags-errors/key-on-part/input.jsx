import { Else, If } from 'jsx-directives/tags';

export default () => <If when={a}><Else key="k" /></If>;
