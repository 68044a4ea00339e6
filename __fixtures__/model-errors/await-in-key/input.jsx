import { useState } from 'react';

export default async function App(props) {
  const [form, setForm] = useState();
  return <input x-model={form[await props.key]} />;
}
