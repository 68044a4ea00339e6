import { useState } from 'react';


export const state = {};

export default function App({ name = 'a' }) {
  const [form, setForm] = useState({ a: '', b: '' });
  const [rows, setRows] = useState([{ id: 1, text: '' }, { id: 2, text: '' }]);
  Object.assign(state, { form, setForm, rows, setRows });
  return (
    <>
      <input id="path" x-model_lazy={form[name]} />
      <input id="pair" x-model_lazy={[form[name], (next) => setForm({ ...form, [name]: next })]} />
      <input x-for={row in rows} className="row" x-model_lazy={row.text} />
    </>
  );
}
