import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <props.Field x-model:isOpen={form.a} x-model:is-open_lazy={form.b} />;
}
