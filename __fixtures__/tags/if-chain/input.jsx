import { Else, ElseIf, If } from 'jsx-directives/tags';

export default ({ n = 1 }) => (
  <>
    <If when={n === 1}>
      <a />
      <ElseIf when={n === 2}><b /></ElseIf>
      {/* the first that holds */}
      <ElseIf when={n >= 2}><i /></ElseIf>
      <Else><u /></Else>
    </If>
  </>
);
