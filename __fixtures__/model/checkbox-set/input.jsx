import { useState } from 'react';

export const state = {};
export const items = [0, 1, false, { id: 1 }, NaN];
export const initial = new Set([NaN, '2', 'kept']);

export default function App() {
  const [picked, setPicked] = useState(initial);
  Object.assign(state, { picked });
  return <input x-for={item in items} type="checkbox" value={item} x-model={picked} />;
}
