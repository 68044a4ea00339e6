import { useState } from 'react';

export default function App() {
  const [text, setText] = useState('');
  return <input x-model={text} onChange={() => setText((written) => written.toUpperCase())} />;
}
