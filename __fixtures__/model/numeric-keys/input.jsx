import { useState } from 'react';

export const seen = {};

export default function App({ zip = 90210, user = { id: 3 }, step = 1, year = 24 }) {
  const [form, setForm] = useState({ rows: ['a'] });
  seen.form = form;
  const rowId = 0;
  return (
    <>
      <input x-model={form.cities?.[zip]?.name} />
      <input x-model={form.towns?.[90210]} />
      <input x-model={form.notes?.[user.id]} />
      <input x-model={form.byYear?.[year]} />
      <input x-model={form.answers?.[step]} />
      <input x-model={form.rows[rowId]} />
    </>
  );
}
