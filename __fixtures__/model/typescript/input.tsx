import { useState } from 'react';

export default function App() {
  const [form, setForm] = useState<{ name?: unknown } | null>({ name: 'a' });
  return <input x-model={form!.name as string} />;
}
