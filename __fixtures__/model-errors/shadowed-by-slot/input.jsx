import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <props.List><input x-slot:row={{ form }} x-model={form.name} /></props.List>;
}
