import { useState } from 'react';

export const state = {};
export const items = [0, false, '', 1, 'a', null, { id: 1 }, { id: 2 }, () => 'no updater', NaN, Object.create(null)];

export default function App() {
  const [picked, setPicked] = useState(undefined);
  Object.assign(state, { picked, setPicked });
  return <input x-for={item in items} type="radio" name="pick" value={item} x-model={picked} />;
}
