import { useState } from 'react';

export default function App() {
  const [value, setValue] = useState();
  return <input x-model={value} value="a" />;
}
