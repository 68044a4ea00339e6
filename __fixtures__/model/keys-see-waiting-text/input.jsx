import { useState } from 'react';

export const log = [];

export default function App() {
  const [text, setText] = useState('');
  const send = () => (log.push(text), setText(''));
  return <textarea x-model_lazy={text} onKeyDown={({ key }) => (key === 'Enter' ? send() : key === 'Escape' && setText(''))} />;
}
