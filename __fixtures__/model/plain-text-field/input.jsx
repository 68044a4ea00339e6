import { useState } from 'react';

export const state = {};

export default function App() {
  const [text, setText] = useState('a');
  Object.assign(state, { text });
  return (state.element = <input x-model={text} />);
}
