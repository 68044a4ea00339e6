import { useState } from 'react';
import { cloneElement } from 'react';

export const state = {};
export const ref = { current: null };
const Item = ({ children }) => cloneElement(children, { id: 'cloned', ref });

export default function App() {
  const [text, setText] = useState('');
  Object.assign(state, { text });
  return <Item><input x-model_trim={text} /></Item>;
}
