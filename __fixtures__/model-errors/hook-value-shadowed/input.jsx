import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const [data, setData] = props.useData();
  const { name } = data;
  return props.list.map((data) => <input x-model={name} />);
}
