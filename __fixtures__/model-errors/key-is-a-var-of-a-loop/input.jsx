import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const inputs = [];
  for (var key in form) inputs.push(<input x-model={form[key]} />);
  return inputs;
}
