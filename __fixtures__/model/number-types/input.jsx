import { useState } from 'react';

export const state = {};

export default function App() {
  const [count, setCount] = useState(0);
  const [level, setLevel] = useState(5);
  Object.assign(state, { count, level });
  return (
    <>
      <input type="number" x-model={count} />
      <input type="range" x-model={level} />
    </>
  );
}
