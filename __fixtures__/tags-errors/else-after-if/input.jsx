import { Else, If } from 'jsx-directives/tags';

export default () => <p><If when={a}>a</If><Else>b</Else></p>;
