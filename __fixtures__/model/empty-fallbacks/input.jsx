import { useState } from 'react';

export const state = {};

export default function App() {
  const [form, setForm] = useState({});
  Object.assign(state, { form, setForm });
  const { address = {} } = form;
  const phone = form.phone ?? {};
  return (
    <>
      <input x-model={address.city} />
      <input x-model={phone.number} />
      <input x-for={tag in form.tags ?? []} x-model={tag} />
    </>
  );
}
