import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <select x-model_lazy={form} />;
}
