import { useState } from 'react';

export const state = {};

export default function App() {
  const [grid, setGrid] = useState([[{ v: 'a' }, { v: 'b' }], [{ v: 'c' }, { v: 'd' }]]);
  Object.assign(state, { grid });
  return (
    <>
      <p x-for={row in grid}>
        <input x-for={{ v } in row} x-model={v} />
      </p>
      <p x-for={(n, i) in grid}>
        <b x-for={(n, i) in n}>{[7].map((i) => <textarea key={i} x-model={n.v} />)}</b>
      </p>
    </>
  );
}
