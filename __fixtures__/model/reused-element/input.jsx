import { useState } from 'react';

export const seen = [];

export default function App({ isEditing }) {
  const [done, setDone] = useState(false);
  return (
    <p>
      <button onClick={() => setDone(true)} />
      {isEditing ? (
        <input type="checkbox" x-model={done} onChange={() => seen.push('change')} />
      ) : (
        <input type="checkbox" checked={done} readOnly />
      )}
    </p>
  );
}
