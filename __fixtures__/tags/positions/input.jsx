import { Case, Else, Empty, For, If, Switch } from 'jsx-directives/tags';

const Show = ({ content }) => content;
const Root = () => <If when={true}>a</If>;
class Fields {
  on = true;
  view = <Switch value={this.on}><Case is={true}>{String(this.on)}</Case></Switch>;
}

export default () => (
  <>
    <Root />
    <Show content={<If when={true}>b</If>} />
    <Show content=<If when={true}>c</If> />
    {false || <If when={false}>no<Else>d</Else></If>}
    {<If when={true}>{''}<Else>no</Else></If> ? 'no' : 'e'}
    {<For of={[]}>{(n) => n}<Empty>f</Empty></For> || 'no'}
    {[1].map(() => <If when={true}>g</If>)}
    {new Fields().view}
  </>
);
