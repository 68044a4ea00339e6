import { useState } from 'react';

export default function Form() {
  const [form, setForm] = useState({ text: '', n: 1 });
  return (
    <>
      <input x-wrap x-model_trim={form.text} />
      <select x-wrap x-model={form.n}><option x-for={n in 2} value={n}>{n}</option></select>
      <p>{JSON.stringify(form)}</p>
    </>
  );
}
