import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <input x-for={[tags = props.tags] in form} x-model={tags[1]} />;
}
