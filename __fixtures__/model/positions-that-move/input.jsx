import { useState } from 'react';

export const state = {};

export default function App() {
  const [rows, setRows] = useState([{ id: 1, text: '' }, { id: 2, text: '' }]);
  const [notes, setNotes] = useState([{ text: '' }]);
  const [day, setDay] = useState('');
  Object.assign(state, { rows, setRows, notes, setNotes, day });
  return (
    <>
      {rows.map((row, i) => <input key={row.id} className="row" x-model_debounce9000={rows[i].text} />)}
      <input x-for={(note, i) in notes} key={i} className="note" x-model_lazy={note.text} />
      <input type="date" x-model_lazy={day} />
    </>
  );
}
