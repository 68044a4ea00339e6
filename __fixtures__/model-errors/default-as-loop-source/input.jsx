import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const { tags = ['a', 'b'] } = form;
  return <input x-for={tag in tags} x-model={tag} />;
}
