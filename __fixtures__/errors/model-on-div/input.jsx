import { useState } from 'react';

export default function App() {
  const [value, setValue] = useState();
  return <div x-model={value} />;
}
