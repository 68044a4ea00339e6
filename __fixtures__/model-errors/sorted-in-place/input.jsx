import { useMemo, useReducer, useState } from 'react';

export default function App() {
  const [rows, setRows] = useState([]);
  return <input x-for={row in rows.sort(byName)} x-model={row.name} />;
}
