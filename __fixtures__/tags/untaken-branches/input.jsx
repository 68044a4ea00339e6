import { Case, Default, Else, ElseIf, Empty, For, If, Switch } from 'jsx-directives/tags';

const never = () => { throw new Error('evaluated'); };

export default () => (
  <>
    <If when={false}>{never()}<Else>a</Else></If>
    <If when={true}>b<ElseIf when={never()}>{never()}</ElseIf><Else><p title={never()} /></Else></If>
    <Switch value={1}>
      <Case is={0}>{never()}</Case>
      <Case is={1}>c</Case>
      <Case is={never()} />
      <Case in={never()} />
      <Default>{never()}</Default>
    </Switch>
    <Switch><Case when={1}>d</Case><Case when={never()} /></Switch>
    <For of={[]}>{() => never()}<Empty>e</Empty></For>
    <For of={['f']}>{(item) => item}<Empty>{never()}</Empty></For>
  </>
);
