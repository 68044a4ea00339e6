import { useState } from 'react';

export const state = {};
export const log = [];
const owner = { name: 'owner', write(next) { log.push(`${this.name} ${next}`); } };
const writer = (name) => (...args) => log.push([name, ...args]);

export default function App() {
  const [text, setText] = useState('');
  Object.assign(state, { text });
  return (
    <>
      <input x-model={[text, setText]} />
      <input x-model={[text.toUpperCase(), (next) => log.push(`inline ${next}`)]} />
      <input x-model={['', owner.write]} />
      <input x-model_number={[null, writer('made')]} />
      <input type="checkbox" x-model={[false, text ? writer('yes') : writer('no')]} />
    </>
  );
}
