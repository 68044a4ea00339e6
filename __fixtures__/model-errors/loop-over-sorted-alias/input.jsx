import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const sorted = form.toSorted();
  return <input x-for={row in sorted} x-model={row.name} />;
}
