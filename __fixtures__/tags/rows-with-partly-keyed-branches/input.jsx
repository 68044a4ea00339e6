import { Else, If } from 'jsx-directives/tags';

export default () => (
  <>
    <If x-for={n in 2} when={n > 1}><a key={n} /><Else><b /></Else></If>
    <If x-for={n in 3} when={n > 1}><i key="on" /><Else><u key="off" /></Else></If>
    <If x-for={n in 2} when={true}>{n}<s key={n} /></If>
  </>
);
