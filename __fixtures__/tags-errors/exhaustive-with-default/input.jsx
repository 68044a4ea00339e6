import { Case, Default, Switch } from 'jsx-directives/tags';

export default ({ a }) => <Switch value={a} exhaustive><Case is={1}>a</Case><Default>b</Default></Switch>;
