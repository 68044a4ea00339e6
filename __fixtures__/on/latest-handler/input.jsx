import { useState } from 'react';

export const state = {};

export default function App() {
  const [count, setCount] = useState(0);
  Object.assign(state, { count });
  return <button x-for={step in [2]} x-on:click_stop={() => setCount(count + step)} />;
}
