import { Case, Default, Switch } from 'jsx-directives/tags';

export default () => <Switch><Case when={a} /><Default /><Default /></Switch>;
