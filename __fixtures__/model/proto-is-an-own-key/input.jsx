import { useState } from 'react';

export default function App({ field = '__proto__' }) {
  const [form, setForm] = useState({});
  return (
    <>
      <input x-model={form[field].name} />
      <p>{JSON.stringify(form)}</p>
    </>
  );
}
