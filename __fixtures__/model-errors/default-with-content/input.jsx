import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const { shipping, billing = shipping } = form;
  return <input x-model={billing.city} />;
}
