import { useMemo, useReducer, useState } from 'react';

export default function App({ title }) {
  const [draft, setTitle] = useState(title);
  return <input x-model={title} />;
}
