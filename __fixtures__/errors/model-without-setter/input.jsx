import { useState } from 'react';

export default function App() {
  const [text] = useState('');
  return <input x-model={text} />;
}
