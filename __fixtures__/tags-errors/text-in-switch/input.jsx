import { Case, Switch } from 'jsx-directives/tags';

export default () => <Switch>text<Case when={a} /></Switch>;
