import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  return <input x-for={(row, index) in form} x-model={index} />;
}
