import { useState } from 'react';

export const state = {};
export const items = [0, '1', 1, '', false, null, NaN, { id: 1 }, { id: 1 }, ['a'], () => 'no updater'];

export default function App() {
  const [picked, setPicked] = useState(1);
  Object.assign(state, { picked, setPicked });
  return (
    <>
      <select x-model={picked}>
        <option x-for={(item, index) in items} value={item}>{index}</option>
      </select>
    </>
  );
}
