import { useState } from 'react';

export const state = {};
export const log = [];

export default function App() {
  const [text, setText] = useState('');
  Object.assign(state, { text });
  return (
    <>
      <form x-on:submit_prevent={() => (log.push(text), setText(''))}>
        <input x-model_lazy={text} />
        <button />
      </form>
    </>
  );
}
