import { useActionState as useThing } from 'react';

export default function App() {
  const [value, run] = useThing();
  return <input x-model={value} />;
}
