import { useState } from 'react';

export const state = {};
export const items = [0, 1, { id: 2 }];

export default function App() {
  const [list, setList] = useState([1]);
  const [set, setSet] = useState(new Set([items[2]]));
  const [none, setNone] = useState(null);
  Object.assign(state, { list, set, none });
  return (
    <>
      <select multiple x-model={list}><option x-for={item in items} value={item} /></select>
      <select multiple x-model={set}><option x-for={item in items} value={item} /></select>
      <select x-model={none} {...{ multiple: true }}><option x-for={item in items} value={item} /></select>
    </>
  );
}
