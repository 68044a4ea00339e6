import { useState } from 'react';

const Field = ({ value, onChange }) => <textarea value={value} onChange={(e) => onChange(e.target.value)} />;

export default function App({ event = 'a', next = 'b' }) {
  const [setStateIn, onValue] = useState({ a: '', b: '' });
  return (
    <>
      <input x-model={setStateIn[event]} />
      <Field x-model={setStateIn[next]} />
      <p>{JSON.stringify(setStateIn)}</p>
    </>
  );
}
