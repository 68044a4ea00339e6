import { Case, Else, Empty, For, If, Switch } from 'jsx-directives/tags';

export const load = async () => (
  <>
    <If when={await true}>{await 'a'}<Else>{await 'no'}</Else></If>
    <Switch value={await 1}><Case is={1}>b</Case></Switch>
    <Switch><Case when={await true}>{await 'c'}</Case></Switch>
    <For of={await []}>{(n) => n}<Empty>{await 'd'}</Empty></For>
  </>
);

export default ({ content }) => content;
