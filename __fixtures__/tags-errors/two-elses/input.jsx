import { Else, If } from 'jsx-directives/tags';

export default () => <If when={a}><Else>a</Else><Else>b</Else></If>;
