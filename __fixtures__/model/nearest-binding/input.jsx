import { useState } from 'react';

const [text, setText] = ['outer', () => {}];

export default function App() {
  const [text, setInner] = useState('');
  return (
    <>
      <input x-model={text} />
      <p>{text}</p>
    </>
  );
}
