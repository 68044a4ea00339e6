import { useState } from 'react';

export const state = {};

export default function App() {
  const [rows, setRows] = useState(['a', 'b']);
  Object.assign(state, { rows });
  const inputs = [];
  for (let i = 0; i < rows.length; i++) inputs.push(<input key={i} x-model={rows[i]} />);
  return inputs;
}
