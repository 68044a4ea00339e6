import { Case, Default, Switch } from 'jsx-directives/tags';

const many = [4, 5];

export default ({ value = 1 }) => (
  <>
    <Switch value={value}>
      <Default>other</Default>
      <Case is={1}>one</Case>
      {/* never reached */}
      <Case is={1}>again</Case>
      <Case is="a&amp;b">text</Case>
      <Case is={NaN}>nan</Case>
      <Case is={null}>null</Case>
      <Case in={[2, 3, NaN]}>few</Case>
      <Case in={[]}>none</Case>
      <Case in={[...many, 6]}>many</Case>
      <Case in={new Set([7, NaN])}>set</Case>
    </Switch>
  </>
);
