import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const { key } = props;
  const value = form[key];
  return props.list.map((key) => <input x-model={value} />);
}
