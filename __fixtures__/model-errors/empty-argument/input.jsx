import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <props.Field x-model:_trim={form} />;
}
