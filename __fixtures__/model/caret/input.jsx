import { useState } from 'react';

export const state = {};

export default function App() {
  const [text, setText] = useState('ab');
  Object.assign(state, { text });
  return <input x-model_trim={text} />;
}
