import { useState } from 'react';

export const ref = { current: null };

export default function App({ version = 1 }) {
  const [text, setText] = useState('a');
  return <input x-model={text} ref={ref} key={version} name="title" />;
}
