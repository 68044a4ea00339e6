import { useState } from 'react';

export default function App() {
  const [user, setUser] = useState(null);
  return (
    <>
      <input x-model={user?.phones?.[0]?.number} />
      <p>{JSON.stringify(user)}</p>
    </>
  );
}
