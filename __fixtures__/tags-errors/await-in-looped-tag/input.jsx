import { If } from 'jsx-directives/tags';

export default async function load() {
  return <If x-for={a in list} when={await a} />;
}
