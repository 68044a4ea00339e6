import { Case, Switch } from 'jsx-directives/tags';

export default () => <Switch value={a}><Case when={b} /></Switch>;
