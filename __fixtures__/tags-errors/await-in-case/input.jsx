import { Case, Switch } from 'jsx-directives/tags';

export default async function load() {
  return <Switch value={read()}><Case is={1}>{await b}</Case></Switch>;
}
