import { Else, ElseIf, If } from 'jsx-directives/tags';

export default () => <If when={a}><Else>a</Else><ElseIf when={b}>b</ElseIf></If>;
