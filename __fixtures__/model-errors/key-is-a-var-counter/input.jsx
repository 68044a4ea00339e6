import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const inputs = [];
  for (var i = 0; i < 2; i++) inputs.push(<input x-model={form[i]} />);
  return inputs;
}
