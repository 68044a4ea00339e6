import { Else, If } from 'jsx-directives/tags';

export default () => <If when={a}>{<Else>b</Else>}</If>;
