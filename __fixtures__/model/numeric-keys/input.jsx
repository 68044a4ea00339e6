import { useState } from 'react';

export const seen = {};

export default function App({ zip = 90210, user = { id: 3 }, step = 1, year = 24 }) {
  const [form, setForm] = useState({ rows: ['a'] });
  seen.form = form;
  const [rowId, word, counted] = [0, 'constructor', []];
  for (let i = 0; i < 1; i++) counted.push(<input key={i} x-model={form.byFor?.[i]} />);
  return (
    <>
      <input x-model={form.cities?.[zip]?.name} />
      <input x-model={form.towns?.[90210]} />
      <input x-model={form.notes?.[user.id]} />
      <input x-model={form.byYear?.[year]} />
      <input x-model={form.answers?.[step]} />
      <input x-model={form.rows[rowId]} />
      <input x-for={(_, i) in 2} x-model={form.byLoop?.[i]} />
      {['a'].map((key, i) => <input key={key} x-model={form.byMap?.[i]} />)}
      {counted}
      <input x-model={form.words?.[word]?.text} />
    </>
  );
}
