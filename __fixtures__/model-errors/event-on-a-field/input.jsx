import { useMemo, useReducer, useState } from 'react';

export default function App() {
  const [text, setText] = useState('');
  return <input x-model_onInput={text} />;
}
