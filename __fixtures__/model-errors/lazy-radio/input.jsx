import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <input type="radio" value="a" x-model_lazy={form} />;
}
