import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  let [text, setText] = useState();
  setText = props.other;
  return <input x-model={text} />;
}
