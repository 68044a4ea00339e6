import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const [first, ...others] = form;
  return <input x-model={others[0]} />;
}
