import { useState } from 'react';

export const state = {};
const Person = ({ first, onFirstChange, age, onAgeChange }) => (
  <>
    <input value={first} onChange={onFirstChange} />
    <textarea value={age} onChange={(event) => onAgeChange(event.target.value)} />
  </>
);

export default function App() {
  const [form, setForm] = useState({ first: '', age: null });
  Object.assign(state, { form });
  return <Person x-model:first_trim={form.first} x-model:age_number={form.age} />;
}
