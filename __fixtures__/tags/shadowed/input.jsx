import { If } from 'jsx-directives/tags';

const Own = ({ children }) => <q>{children}</q>;
const Card = ({ body }) => body({ If: Own });
const ByParameter = ({ If }) => <If when={false}>a</If>;

export default () => (
  <>
    <ByParameter If={Own} />
    <If x-for={If in [Own]} when={false}>b</If>
    <p x-let={{ If: Own }}><If when={false}>c</If></p>
    <Card><If x-slot:body={{ If }} when={false}>d</If></Card>
    <If when={false}>no</If>
  </>
);
