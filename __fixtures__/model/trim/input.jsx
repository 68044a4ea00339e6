import { useState } from 'react';

export const state = {};

export default function App() {
  const [text, setText] = useState(null);
  Object.assign(state, { text });
  return <input x-model_trim={text} />;
}
