import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <props.Field x-model={form.a} x-model:value={form.b} />;
}
