import { useState } from 'react';

export default function App() {
  const [value, setValue] = useState();
  return <input x-for={setValue in 2} x-model={value} />;
}
