import { useMemo, useReducer, useState } from 'react';

export default function App() {
  const [rows, setRows] = useState([]);
  const open = rows.filter(isOpen);
  return <input x-model={open[0].name} />;
}
