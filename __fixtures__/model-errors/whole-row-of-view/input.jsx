import { useMemo, useReducer, useState } from 'react';

export default function App() {
  const [tags, setTags] = useState([]);
  return <input x-for={tag in tags.filter(Boolean)} x-model={tag} />;
}
