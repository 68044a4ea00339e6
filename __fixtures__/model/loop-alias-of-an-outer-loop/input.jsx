import { useState } from 'react';

export const state = {};

export default function App() {
  const [rows, setRows] = useState([{ v: 'a' }, { v: 'b' }]);
  Object.assign(state, { rows });
  return (
    <>
      <p x-for={row in rows}>
        <input x-for={n in 3} x-model={row.v} />
        <i x-for={n in 0} />
        <textarea x-empty x-model={row.v} />
      </p>
    </>
  );
}
