import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <input x-model_throttle={form} />;
}
