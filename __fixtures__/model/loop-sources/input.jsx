import { useState } from 'react';

export const state = {};

export default function App() {
  const [object, setObject] = useState({ b: 'x', 7: 'y' });
  const [map, setMap] = useState(new Map([[1, { v: 'a' }], [0, { v: 'b' }]]));
  const [set, setSet] = useState(new Set([{ v: 'a' }, { v: 'b' }]));
  const [bytes, setBytes] = useState(Uint8Array.of(1, 2));
  Object.assign(state, { object, map, set, bytes });
  return (
    <>
      <input className="object" x-for={(value, key, index) in object} x-model={value} />
      <input className="map" x-for={[key, entry] in map} x-model={entry.v} />
      <input className="set" x-for={item in set} x-model={item.v} />
      <input className="bytes" x-for={byte in bytes} x-model_number={byte} />
    </>
  );
}
