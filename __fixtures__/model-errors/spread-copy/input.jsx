import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const copy = { ...form };
  return <input x-model={copy.name} />;
}
