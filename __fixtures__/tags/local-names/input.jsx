import { If as When, Else as Otherwise, 'For' as Each } from 'jsx-directives/tags';
import * as T from 'jsx-directives/tags';

const If = ({ children }) => <q>{children}</q>;

export default () => (
  <>
    <When when={false}>no<Otherwise>a</Otherwise></When>
    <T.If when={false}>no<Otherwise>b</Otherwise></T.If>
    <T.Switch value={1}><T.Case is={2}>no</T.Case><T.Default>c</T.Default></T.Switch>
    <Each of={0}>{(n) => n}<T.Empty>d</T.Empty></Each>
    <If when={false}>own</If>
  </>
);
