import { useState } from 'react';

export const state = {};

export default function App() {
  const [plain, setPlain] = useState('');
  const [trim, setTrim] = useState('');
  const [lazy, setLazy] = useState('');
  Object.assign(state, { plain, trim, lazy });
  return (
    <>
      <input id="plain" x-model={plain} />
      <input id="trim" x-model_trim={trim} />
      <input id="lazy" x-model_lazy={lazy} />
    </>
  );
}
