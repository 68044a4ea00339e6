import { useState } from 'react';

export const initial = { tags: [{ name: 'a' }, { name: 'b' }], other: {} };
export const states = [];

export default function App({ i = 1 }) {
  const [form, setForm] = useState(initial);
  states.push(form);
  return <input x-model={form.tags[i].name} />;
}
