import { ElseIf, If } from 'jsx-directives/tags';

export default () => <If when={a}><p><ElseIf when={b} /></p></If>;
