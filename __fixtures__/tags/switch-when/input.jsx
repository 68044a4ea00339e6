import { Case, Switch } from 'jsx-directives/tags';

export default ({ n = 11 }) => (
  <>
    <Switch>
      <Case when={n > 10}>big</Case>
      <Case when={n}>some</Case>
    </Switch>
  </>
);
