import { useMemo, useReducer, useState } from 'react';

export default function App() {
  const [todos, setTodos] = useState([]);
  const rows = todos.filter(Boolean).map((todo) => ({ ...todo }));
  return <input x-for={row in rows} x-model={row.name} />;
}
