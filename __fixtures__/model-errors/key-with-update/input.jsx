import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  let i = 0;
  return <input x-model={form[i++]} />;
}
