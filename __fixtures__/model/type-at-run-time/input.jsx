import { useState } from 'react';

export const state = {};

export default function App({ isSecret = true }) {
  const [form, setForm] = useState({ text: '', number: null, checkbox: [], radio: null, spread: false });
  Object.assign(state, { form });
  return (
    <>
      <input x-for={type in ['text', 'number', 'checkbox', 'radio']} type={type} value={7} x-model={form[type]} />
      <input type="text" {...{ type: 'checkbox' }} x-model={form.spread} />
      <input {...{ type: 'checkbox' }} type="text" x-model={form.written} />
      <input type={isSecret ? 'password' : 'text'} x-model={form.secret} />
    </>
  );
}
