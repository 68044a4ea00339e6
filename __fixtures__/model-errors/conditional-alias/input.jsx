import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const part = props.ok ? form.a : form.b;
  return <input x-model={part.name} />;
}
