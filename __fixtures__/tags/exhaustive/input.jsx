import { Case, Switch } from 'jsx-directives/tags';

export const label = (order) => (
  <Switch value={order.status} exhaustive>
    <Case is="paid">Paid</Case>
    <Case in={['new', 'open']}>Open</Case>
  </Switch>
);

export default () => <p>{label({ status: 'open' })}</p>;
