import { useState } from 'react';

export const state = { blurs: 0 };
export const bind = (field) => <input x-model_field={field} />;

export default function App() {
  const [form, setForm] = useState({ size: 1, note: '' });
  state.form = form;
  const fieldFor = (name) => ({
    name,
    state: { value: form[name] },
    handleChange: (update) => setForm((old) => ({ ...old, [name]: update(old[name]) })),
    handleBlur: () => state.blurs++,
  });
  return (
    <>
      <select x-model_field={fieldFor('size')}>
        <option x-for={size in 2} value={size}>{size}</option>
      </select>
      <textarea name="own" x-model_field_trim_lazy={fieldFor('note')} onBlur={() => (state.blurs += 10)} />
    </>
  );
}
