import { Else, If } from 'jsx-directives/tags';

export default ({ on = true }) => (
  <>
    <If when={on}><input id="shared" /><Else><input id="shared" /></Else></If>
    <If when={on}><input id="keyed" key="a" /><Else><input id="keyed" key="b" /></Else></If>
  </>
);
