import { Case, Switch } from 'jsx-directives/tags';

export default () => <Switch><Case is={b} /></Switch>;
