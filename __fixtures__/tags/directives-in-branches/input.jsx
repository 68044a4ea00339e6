import { Else, If } from 'jsx-directives/tags';

export default ({ on = true }) => (
  <>
    <If when={on}>
      <a x-if={false} />
      <b x-else x-class="on" />
      <Else>
        <i x-for={n in 2}>{n}</i>
        <u x-empty />
      </Else>
    </If>
  </>
);
