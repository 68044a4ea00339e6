import { createContext, useContext, useState } from 'react';

const Theme = createContext();

function Counter() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{useContext(Theme)} {count}</button>;
}

export default ({ theme = 'light' }) => <Theme.Provider value={theme}><Counter x-memo /></Theme.Provider>;
