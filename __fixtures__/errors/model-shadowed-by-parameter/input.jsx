import { useState } from 'react';

export default function App() {
  const [text, setText] = useState('');
  return ['a'].map((text) => <input x-model={text} />);
}
