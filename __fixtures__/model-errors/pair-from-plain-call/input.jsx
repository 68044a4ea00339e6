import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const [value, other] = props.split();
  return <input x-model={value} />;
}
