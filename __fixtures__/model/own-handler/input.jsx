import { useState } from 'react';

export const log = [];
const handler = (name) => (event) => log.push(`${name} ${event.target.value}`);

export default function App() {
  const [a, setA] = useState('');
  const [b, setB] = useState('');
  const [c, setC] = useState('');
  return (
    <>
      <input onChange={handler('own')} x-model={a} />
      <input x-model={b} onChange={handler('lost')} {...{ onChange: handler('spread'), value: 'lost' }} />
      <input x-model={c} onChange={undefined} />
      <p>
        {a}
        {b}
        {c}
      </p>
    </>
  );
}
