import { useState } from 'react';

export const state = {};

export default function App({ field = 'x-y' }) {
  const [form, setForm] = useState({ user: { name: 'a', tags: ['b', 'c'] }, 'x-y': 'd', other: 'e', note: undefined });
  Object.assign(state, { form });
  const copy = form;
  const { user, ...rest } = copy;
  const { name: title, tags: [, second] } = user;
  const { [field]: picked, note = 'none' } = form;
  return (
    <>
      <input x-model={title} />
      <input x-model={second} />
      <input x-model={picked} />
      <input x-model={rest.other} />
      <input x-model={note} />
    </>
  );
}
