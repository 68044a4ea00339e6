import { useState } from 'react';

export default function App() {
  const [value, setValue] = useState();
  return <React.Fragment x-model={value} />;
}
