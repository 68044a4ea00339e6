import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <input x-for={row in form.a ?? form.b} x-model={row.name} />;
}
