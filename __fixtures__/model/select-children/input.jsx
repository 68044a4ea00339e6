import { useState } from 'react';

export const state = {};
const Unseen = () => <option value={8} />;

export default function App() {
  const [picked, setPicked] = useState(1);
  Object.assign(state, { picked });
  return (
    <>
      <select x-model={picked}>
        <option value={1} />
        <><option value={2} /></>
        <optgroup label="group">{[3, 4].map((n) => <option key={n} value={n} />)}</optgroup>
        <option x-if={false} value={0} />
        <option x-else value={5} />
        {new Set([<option key="a" value={6} />])}
        <option>7</option>
        <Unseen />
      </select>
    </>
  );
}
