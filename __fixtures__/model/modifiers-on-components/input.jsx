import { useState } from 'react';

export const state = {};
// Passes on neither onBlur nor the event.
const Bare = ({ value, onChange }) => <input value={value} onChange={(event) => onChange(event.target.value)} />;

export default function App() {
  const [form, setForm] = useState({ trim: '', number: null, lazy: '' });
  Object.assign(state, { form });
  return (
    <>
      <Bare x-model_trim={form.trim} />
      <Bare x-model_number={form.number} />
      <Bare x-model_lazy={form.lazy} />
    </>
  );
}
