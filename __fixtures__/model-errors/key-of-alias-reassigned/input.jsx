import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  let key = 0;
  const value = form[key];
  key++;
  return <input x-model={value} />;
}
