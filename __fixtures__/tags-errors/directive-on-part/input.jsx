import { Case, Switch } from 'jsx-directives/tags';

export default () => <Switch value={a}><Case is={1} x-if={b} /></Switch>;
