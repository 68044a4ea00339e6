import { Else, ElseIf, If } from 'jsx-directives/tags';

export default () => <If when={a}><ElseIf when={b}><Else /></ElseIf></If>;
