import { useState } from 'react';

export const state = {};

export default function App({ type }) {
  const [value, setValue] = useState(null);
  Object.assign(state, { value });
  return <input type={type} x-model_lazy={value} />;
}
