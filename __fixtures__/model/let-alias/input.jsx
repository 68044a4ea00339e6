import { useState } from 'react';

export const state = {};

export default function App() {
  const [rows, setRows] = useState([{ name: 'a' }, { name: 'b' }]);
  Object.assign(state, { rows });
  return (
    <>
      <p x-let={{ last: rows[1] }}>
        <input x-let={{ last: last.name }} x-model={last} />
      </p>
      <textarea x-for={row in rows} x-let={{ row: row.note }} x-model={row} />
    </>
  );
}
