import { useState } from 'react';

const FIRST = Array.from({ length: 20 }, (_, id) => ({ id, name: `Row ${id + 1}` }));

// It shows when its row was last rendered.
const Time = () => <span className="badge">{new Date().toLocaleTimeString()}</span>;

export default function Table() {
  const [rows, setRows] = useState(FIRST);
  const remove = (id) => setRows(rows.filter((row) => row.id !== id));

  return (
    <main className="card stack">
      <h2>Type in one of {rows.length} rows</h2>
      <p x-for={row in rows} key={row.id} x-memo_auto className="row">
        <input aria-label="Name" x-model={row.name} />
        <Time />
        <button onClick={() => remove(row.id)}>Remove</button>
      </p>
    </main>
  );
}
