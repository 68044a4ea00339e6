import { useState } from 'react';


export const state = {};

export default function App({ type = 'checkbox' }) {
  const [form, setForm] = useState({ both: 'n', one: 'other', number: 1, any: 'y' });
  state.form = form;
  return (
    <>
      <input type="checkbox" true-value="y" false-value="n" x-model={form.both} />
      <input type="checkbox" true-value="y" x-model={form.one} />
      <input type="checkbox" true-value={1} false-value={0} x-model={form.number} />
      <input type={type} true-value="y" false-value={null} x-model={form.any} />
    </>
  );
}
