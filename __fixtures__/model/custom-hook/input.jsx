import { useState } from 'react';

export const log = [];

function useStored(initial) {
  const [value, setValue] = useState(initial);
  return [value, (next) => (log.push(next), setValue(next))];
}
const hooks = { useStored };

export default function App() {
  const [text, store] = useStored('');
  const pair = hooks.useStored({ a: '', b: 1 });
  const [form] = pair;
  return (
    <>
      <input x-model={text} />
      <textarea x-model={form.a} />
    </>
  );
}
