import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <input type="submit" x-model={form} />;
}
