import { cloneElement, useState } from 'react';

// As a form library's item does before its field has a value.
const Item = ({ value, children }) => cloneElement(children, { value });

export default function App() {
  const [text, setText] = useState('');
  return (
    <>
      <Item><input x-model_trim={text} /></Item>
      <Item value={null}><input x-model_lazy={text} /></Item>
    </>
  );
}
