import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  let i = -1;
  return props.list.map(() => (i++, <input x-model={form[i]} />));
}
