import { useState } from 'react';

export default function App() {
  const [rows, setRows] = useState([{ tags: ['a'] }, { tags: ['b', 'c'] }]);
  return (
    <>
      <div x-for={(row, i) in rows}>
        <input x-for={(tag, i) in row.tags} x-if={tag !== 'b'} x-model={tag} />
      </div>
      <textarea x-for={(row, i) in rows} x-model={rows[i].note} />
      <p>{JSON.stringify(rows)}</p>
    </>
  );
}
