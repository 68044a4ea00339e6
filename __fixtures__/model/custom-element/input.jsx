import { useState } from 'react';

export const state = {};

export default function App() {
  const [text, setText] = useState('a');
  Object.assign(state, { text });
  return (
    <>
      <my-field x-model={text}>
        <input />
      </my-field>
    </>
  );
}
