import { Case, For, If, Switch } from 'jsx-directives/tags';

const [key, _key, subject, _subject, mapOf, renderBranch, Fragment] = 'abcdefg';

export default () => (
  <>
    <For of={1}>{() => <p>{key}{_key}{mapOf}</p>}</For>
    <Switch value={[].length}><Case is={0}>{subject}{_subject}</Case></Switch>
    <If key="k" when={true}>{renderBranch}</If>
    {Fragment}
  </>
);
