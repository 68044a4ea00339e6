const { If, Else: Otherwise } = require('jsx-directives/tags');
const Tags = require('jsx-directives/tags');

module.exports = ({ user }) => (
  <p>
    <If when={user}>{user.name}<Otherwise>nobody</Otherwise></If>
    <Tags.For of={2}>{(n) => <>{n}</>}</Tags.For>
  </p>
);
