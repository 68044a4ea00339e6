import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const inputs = [];
  for (let i = 0; i < 2; ) {
    inputs.push(<input x-model={form[i]} />);
    i++;
  }
  return inputs;
}
