import { useState } from 'react';

export const state = {};
const Placeholder = () => <option value="">choose</option>;

export default function App({ isBare }) {
  const [a, setA] = useState(null);
  const [b, setB] = useState(undefined);
  const [c, setC] = useState(null);
  Object.assign(state, { a, b, c, setA });
  return (
    <>
      <select required x-model={a}><option value={1}>one</option></select>
      <select x-model={b}><option value={1}>one</option><option value="">none</option></select>
      <select required x-model={c}><Placeholder x-if={!isBare} /><option value={1}>one</option></select>
    </>
  );
}
