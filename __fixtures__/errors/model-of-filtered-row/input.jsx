import { useState } from 'react';

export default function App() {
  const [value, setValue] = useState();
  return <input x-for={row in value.filter(Boolean)} x-model={row.name} />;
}
