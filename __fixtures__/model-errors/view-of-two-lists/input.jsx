import { useMemo, useReducer, useState } from 'react';

export default function App({ isDone }) {
  const [lists, setLists] = useState({});
  const rows = useMemo(() => (isDone ? lists.done.slice() : lists.open), [lists, isDone]);
  return <input x-for={row in rows} x-model={row.name} />;
}
