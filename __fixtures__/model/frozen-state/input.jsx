import { useState } from 'react';

export const state = {};
const row = Object.freeze({ __proto__: null, name: 'a' });
const initial = Object.freeze({ rows: Object.freeze([row]) });

export default function App() {
  const [form, setForm] = useState(initial);
  Object.assign(state, { form });
  return <input x-model={form.rows[0].name} />;
}
