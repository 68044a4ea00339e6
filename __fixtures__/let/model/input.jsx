import { useState } from 'react';

export default function Form() {
  const [form, setForm] = useState({ user: { name: 'a' } });
  return (
    <p x-let={{ user: form.user }}>
      <input x-model={user.name} />
      {form.user.name}
    </p>
  );
}
