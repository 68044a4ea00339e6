import { Default, Switch } from 'jsx-directives/tags';

export default () => <Switch value={a}><Default /></Switch>;
