import { Else, If } from 'jsx-directives/tags';

export default () => (
  <>
    <If when={0}>zero</If>
    <If when={''}>empty</If>
    <If when={NaN}>nan</If>
    <If when={true} />
    <If when={false}>a<Else /></If>
    <If when={true}>{0}</If>
  </>
);
