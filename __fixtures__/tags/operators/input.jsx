import { Case, Default, Else, For, If, Switch } from 'jsx-directives/tags';

export default ({ yes = true, no = false }) => (
  <>
    <If when={yes ? no : yes}>no<Else>a</Else></If>
    <If when={(no, yes)}>{(no, 'b')}</If>
    <Switch value={no || 2}><Case is={no || 1}>no</Case><Case is={yes ? 2 : 3}>c</Case></Switch>
    <Switch value={2}><Case in={[no ?? 1, yes && 3]}>no</Case><Default>d</Default></Switch>
    <For of={(no, ['e'])}>{(item) => item}</For>
  </>
);
