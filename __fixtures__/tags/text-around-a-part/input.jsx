import { Else, If } from 'jsx-directives/tags';

export default () => (
  <>
    <If when={true}>
      one
      <Else>no</Else>
      two
    </If>
    <If when={true}>&am<Else>no</Else>p;</If>
  </>
);
