import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const part = form.part ?? props.part;
  return <input x-model={part.name} />;
}
