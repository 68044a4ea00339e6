import { useState } from 'react';

const EVEN = Array.from({ length: 20 }, (_, index) => index * 2);

export default function App() {
  const [numbers, setNumbers] = useState(EVEN);
  const [records, setRecords] = useState(EVEN.map((id) => ({ id })));
  return (
    <>
      <input x-for={value in [2, 3, '4', '5']} type="checkbox" value={value} x-model={numbers} />
      <input x-for={value in [{ id: 2 }, { id: 3 }, {}]} type="checkbox" value={value} x-model={records} />
    </>
  );
}
