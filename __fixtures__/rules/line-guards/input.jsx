import { Case, Switch } from 'jsx-directives/tags';

function First() {
  return <Switch value={1}>
    {/* @ts-expect-error */}
    <Case is={1}>a</Case>
  </Switch>;
}

export default () => (
  <p>
    <First />
    <i x-if={false} />
    {/* eslint-disable-next-line */}
    <b x-else-if={true} />
  </p>
);
