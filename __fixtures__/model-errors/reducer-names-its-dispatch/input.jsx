import { useMemo, useReducer, useState } from 'react';

export default function App() {
  const [form, send] = useReducer(reduce, {});
  return <input x-model={form.name} />;
}
