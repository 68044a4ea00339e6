import { useState } from 'react';

export const state = {};

export default function App() {
  const [rows, setRows] = useState([{ id: 'a', text: '' }, { id: 'b', text: '' }]);
  const [groups, setGroups] = useState([{ id: 'c', tags: [''] }, { id: 'd', tags: [''] }]);
  Object.assign(state, { rows, groups });
  function reverse() {
    setRows([...rows].reverse());
    setGroups([...groups].reverse());
  }
  return (
    <>
      <button onClick={reverse} />
      <input x-for={row in rows} key={row.id} id={row.id} x-memo={[row]} x-model={row.text} />
      <div x-for={(group, index) in groups} key={group.id}>
        <p x-memo={[group]}>
          <input x-for={(tag, index) in group.tags} id={group.id} x-model={tag} />
        </p>
      </div>
    </>
  );
}
