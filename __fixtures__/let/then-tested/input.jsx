import { If } from 'jsx-directives/tags';

const byId = new Map([[1, { name: 'one' }], [2, { name: 'two' }]]);

export default ({ total = 'outer', user = null }) => (
  <>
    <div x-for={id in 3}>
      <p x-let={{ row: byId.get(id), total: 'inner' }} x-if={row?.name === 'one'}>{row.name} {total}</p>
      <b x-else-if={other} x-let={{ other: byId.get(id) }}>{other.name} {total}</b>
      <i x-else>{total}</i>
    </div>
    <u x-for={id in 3} x-let={{ row: byId.get(id) }} x-if={row}>{row.name}</u>
    <If x-let={{ row: byId.get(1) }} x-if={row} when={false}>never</If>
    <i x-else>not taken</i>
    <s x-if={user} x-let={{ user: user.name }}>{user}</s>
  </>
);
