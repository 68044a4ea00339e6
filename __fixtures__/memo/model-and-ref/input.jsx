import { createRef, useState } from 'react';

export const ref = createRef();

export default function Form() {
  const [text, setText] = useState('');
  return <input x-memo={[text]} x-model={text} ref={ref} title={text} />;
}
