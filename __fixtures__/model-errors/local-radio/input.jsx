import { useState } from 'react';

const Radio = ({ value, checked, onChange }) => <input type="radio" {...{ value, checked, onChange }} />;

export default function App() {
  const [size, setSize] = useState('m');
  return <Radio value="s" x-model={size} />;
}
