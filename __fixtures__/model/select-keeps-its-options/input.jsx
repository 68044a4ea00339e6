import { useState } from 'react';

export const state = {};

export default function App({ extra = [] }) {
  const [picked, setPicked] = useState(1);
  Object.assign(state, { picked });
  return (
    <>
      <select x-model={picked}>
        <option value={1} />
        <option x-for={item in extra} value={item} />
      </select>
    </>
  );
}
