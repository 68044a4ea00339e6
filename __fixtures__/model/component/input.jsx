import { useState } from 'react';

const Stepper = ({ value, onChange }) => (
  <button onClick={() => onChange(value + 1, 'ignored')}>{value}</button>
);
const Ui = { Input: (props) => <input {...props} /> };

export default function App() {
  const [count, setCount] = useState(0);
  const [text, setText] = useState('');
  return (
    <>
      <Stepper x-model={count} />
      <Ui.Input x-model={text} />
      <p>{JSON.stringify([count, text])}</p>
    </>
  );
}
