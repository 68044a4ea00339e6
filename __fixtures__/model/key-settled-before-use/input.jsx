import { useState } from 'react';

export const state = {};

export default function App({ isSecond = true }) {
  const [form, setForm] = useState({ a: '', b: '' });
  Object.assign(state, { form });
  let key = 'a';
  if (isSecond) key = 'b';
  return <input x-model={form[key]} />;
}
