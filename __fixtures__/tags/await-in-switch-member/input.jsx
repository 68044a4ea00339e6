import { Case, Switch } from 'jsx-directives/tags';

export const load = async () => (
  <Switch value={(await { kind: 'a' }).kind}><Case is="a">a</Case></Switch>
);

export default ({ content }) => content;
