import { Case, Else, Empty, For, If, Switch } from 'jsx-directives/tags';

const never = () => { throw new Error('evaluated'); };

const named = () => <b />;

export default () => (
  <>
    <If when={true}>{() => <a />}<Else>{() => never()}</Else></If>
    <If when={false}>{never}<Else>{named}</Else></If>
    <If when={true}> {function () { return <i />; }} </If>
    <If when={true}>{/* note */}{null ?? named}</If>
    <Switch value={1}><Case is={1}>{({ named }).named}</Case></Switch>
    <For of={[]}>{never}<Empty>{() => 'none'}</Empty></For>
  </>
);
