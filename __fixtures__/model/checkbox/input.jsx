import { useState } from 'react';

export const state = {};

export default function App() {
  const [a, setA] = useState(false);
  const [b, setB] = useState(false);
  const [c, setC] = useState(undefined);
  const [d, setD] = useState(true);
  Object.assign(state, { a, b, c, d });
  return (
    <>
      <input type="checkbox" x-model={a} />
      <input type="checkbox" x-model={b} value="ignored" />
      <input x-model={c} type={'checkbox'} />
      <input type="checkbox" x-model={d} />
    </>
  );
}
