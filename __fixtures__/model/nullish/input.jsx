import { useState } from 'react';

export default function App() {
  const [a, setA] = useState(null);
  const [b, setB] = useState();
  const [c, setC] = useState(0);
  return (
    <>
      <input x-model={a} />
      <input x-model={b} />
      <input x-model={c} />
    </>
  );
}
