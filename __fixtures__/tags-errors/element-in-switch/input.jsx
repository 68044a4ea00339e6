import { Case, Switch } from 'jsx-directives/tags';

export default () => <Switch><Case when={a} /><p /></Switch>;
