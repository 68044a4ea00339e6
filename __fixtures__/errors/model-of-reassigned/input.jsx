import { useState } from 'react';

export default function App() {
  let [text, setText] = useState('');
  text = text.trim();
  return <input x-model={text} />;
}
