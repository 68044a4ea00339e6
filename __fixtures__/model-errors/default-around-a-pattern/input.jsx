import { useState } from 'react';

export default function App(props) {
  const [form, setForm] = useState();
  const { address: { city } = { city: 'a', zip: 'b' } } = form;
  return <input x-model={city} />;
}
