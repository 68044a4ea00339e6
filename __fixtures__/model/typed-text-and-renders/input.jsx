import { useState } from 'react';

export const state = {};

export default function App() {
  const [form, setForm] = useState({ lazy: 'a', trim: 'a', number: 1 });
  Object.assign(state, { form, setForm });
  return (
    <>
      <input id="lazy" x-model_lazy={form.lazy} />
      <input id="trim" x-model_trim={form.trim} />
      <input id="number" x-model_number={form.number} />
    </>
  );
}
