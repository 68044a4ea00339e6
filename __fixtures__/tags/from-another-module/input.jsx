import { If, Switch } from './widgets.jsx';
import { Case, Switch as Match } from 'jsx-directives/tags';

export default () => (
  <>
    <Switch value="on" />
    <If when={false}>kept</If>
    <Match value={1}><Case is={1}><Switch value="off" /></Case></Match>
  </>
);
