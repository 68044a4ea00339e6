import { Else, If } from 'jsx-directives/tags';

export default ({ on = true }) => (
  <>
    <If when={on}>
      <a />
      text {1}
      <Else><b /><i /></Else>
    </If>
  </>
);
