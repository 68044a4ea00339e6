import { useState } from 'react';

export const state = {};

export default function App() {
  const [form, setForm] = useState({ name: 'a' });
  Object.assign(state, { form });
  const { name } = form;
  return ['x'].map((form) => <input key={form} x-model={name} />);
}
