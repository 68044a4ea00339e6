import { startTransition, useState } from 'react';

export const app = { pickers: {} };
const Picker = ({ id, onChange }) => void (app.pickers[id] = onChange);
const task = (id) => ({ id, owner: '' });
const idOf = (row) => row.code;
const BLANK = { text: '' };

export default function App() {
  const [state, setState] = useState({
    tasks: [task('a'), task('b'), task('c')],
    groups: [{ id: 'g', tasks: [task('d'), task('e')] }, { id: 'h', tasks: [task('f')] }],
    map: new Map([['k', { owner: '' }], ['l', { owner: '' }]]),
    set: new Set([{ name: 's', owner: '' }, { name: 't', owner: '' }]),
    record: { u: { owner: '' }, v: { owner: '' } },
    coded: [{ code: 'w', owner: '' }, { code: 'x', owner: '' }],
    tags: ['red', 'green'],
    blanks: [BLANK, BLANK],
  });
  Object.assign(app, { state, startTransition, change: (name, make) => setState((all) => ({ ...all, [name]: make(all[name]) })) });
  return (
    <>
      <Picker x-for={t in state.tasks} key={t.id} id={t.id} x-model={t.owner} />
      <Picker x-for={({ id }, i) in state.tasks} key={id} id={`by index ${id}`} x-model={state.tasks[i].owner} />
      <div x-for={group in state.groups} key={group.id}>
        <Picker x-for={{ id, owner } in group.tasks} key={id} id={id} x-model={owner} />
      </div>
      <Picker x-for={[name, entry] in state.map} key={name} id={name} x-model={entry.owner} />
      <Picker x-for={item in state.set} id={item.name} x-model={item.owner} />
      <Picker x-for={(entry, name) in state.record} id={name} x-model={entry.owner} />
      <Picker x-for={row in state.coded} key={`row-${idOf(row)}`} id={row.code} x-model={row.owner} />
      <Picker x-for={tag in state.tags} id={tag} x-model={tag} />
      <Picker x-for={(blank, i) in state.blanks} id={`blank ${i}`} x-model={blank.text} />
    </>
  );
}
