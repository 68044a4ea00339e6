import { Else, If } from 'jsx-directives/tags';

export default () => <If when={a}>a<Else />b</If>;
