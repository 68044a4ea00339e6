import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return form.map((row) => <input x-model={row.name} />);
}
