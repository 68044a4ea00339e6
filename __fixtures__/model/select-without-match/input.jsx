import { useState } from 'react';

export const state = {};
function Later() {
  const [names, setNames] = useState(['a']);
  state.load = setNames;
  return <option x-for={name in names} key={name} value={name}>{name}</option>;
}

export default function App({ names = ['a'] }) {
  const [own, setOwn] = useState('c');
  const [child, setChild] = useState('c');
  const [many, setMany] = useState(['a', 'c']);
  Object.assign(state, { own, child });
  return (
    <>
      <select required x-model={own}><option x-for={name in names}>{name}</option></select>
      <select x-model={child}><Later /></select>
      <select multiple x-model={many}><Many /></select>
    </>
  );
}

function Many() {
  const [names, setNames] = useState(['a']);
  state.loadMany = setNames;
  return <option x-for={name in names} key={name} value={name}>{name}</option>;
}
