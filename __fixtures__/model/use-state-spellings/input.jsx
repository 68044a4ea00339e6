import React, * as All from 'react';
import { useState as state } from 'react';

export default function App() {
  const [a, setA] = state('');
  const [b, changeB] = React.useState('');
  const c = All.useState('');
  const { 0: d, 1: setD } = state('');
  return (
    <>
      <input x-model={a} />
      <input x-model={b} />
      <input x-model={c[0]} />
      <input x-model={d} />
      <p>{[a, b, c[0], d].join()}</p>
    </>
  );
}
