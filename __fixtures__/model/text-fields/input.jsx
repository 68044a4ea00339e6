import { useState } from 'react';

export default function App() {
  const [a, setA] = useState('a');
  const [b, setB] = useState('');
  return (
    <>
      <input type="email" x-model={a} />
      <textarea x-model-hook={b} />
      <button onClick={() => setA('reset')} />
      <p>
        {a}|{b}
      </p>
    </>
  );
}
