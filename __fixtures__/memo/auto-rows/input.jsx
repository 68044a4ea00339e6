import { useState } from 'react';

export const rendered = new Set();
const Mark = ({ id }) => (rendered.add(id), null);

export default function App() {
  const [rows, setRows] = useState([1, 2, 3].map((id) => ({ id, name: '' })));
  const [chosen, setChosen] = useState(1);
  const remove = (id) => setRows(rows.filter((row) => row.id !== id));
  return (
    <p x-for={row in rows} key={row.id} x-memo_auto x-class={{ on: row.id === chosen }}>
      <Mark id={row.id} />
      <input x-model={row.name} />
      <b onClick={() => setChosen(row.id)} />
      <button onClick={() => remove(row.id)} />
    </p>
  );
}
