import { useState } from 'react';

export const state = {};

export default function App() {
  const [one, setOne] = useState(1);
  const [many, setMany] = useState([1]);
  const [size, setSize] = useState(1);
  const [word, setWord] = useState('');
  Object.assign(state, { one, many, size, word });
  return (
    <>
      <input type="radio" x-for={n in '12'} value={n} x-model_number={one} />
      <input type="checkbox" x-for={n in '12'} value={n} x-model_number={many} />
      <select x-model_number={size}><option value="1" /><option value="2" /><option>3</option></select>
      <input type="radio" value=" a " x-model_trim={word} />
    </>
  );
}
