import { useState } from 'react';

export const seen = {};
const Input = (props) => <input {...props} />;

export default function App() {
  const [form, setForm] = useState({ age: 1, fixed: 1, text: '', own: 1 });
  seen.form = form;
  return (
    <>
      <Input type="number" x-model={form.age} />
      <Input type="number" x-model_number={form.fixed} />
      <Input type="number" x-model={form.text} />
      <Input type="number" x-model_onChange={form.own} />
    </>
  );
}
