import { useState } from 'react';

export const state = {};
export const log = [];

export default function App() {
  const [line, setLine] = useState('');
  const [area, setArea] = useState('');
  Object.assign(state, { line, area });
  return (
    <>
      <input x-model_lazy={line} onChange={() => log.push('change')} onBlur={() => log.push('blur')} onKeyDown={() => log.push('key')} />
      <textarea x-model_lazy_trim={area} />
    </>
  );
}
