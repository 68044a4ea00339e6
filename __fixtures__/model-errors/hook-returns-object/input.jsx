import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const { value, setValue } = props.useField();
  return <input x-model={value} />;
}
