import { useState } from 'react';

export const state = {};

export default function App({ isOther }) {
  const [rows, setRows] = useState([{ n: 1 }, { n: 2 }]);
  const [other, setOther] = useState('');
  Object.assign(state, { rows, other, setRows });
  return (
    <>
      <input x-if={isOther} id="other" x-model_lazy={other} />
      <p x-else><input x-for={row in rows} x-model_number={row.n} /></p>
    </>
  );
}
