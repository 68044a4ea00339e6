import { useState } from 'react';

export const state = {};

export default function App() {
  const [n, setN] = useState(0);
  Object.assign(state, { n });
  return <input x-model_number={n} />;
}
