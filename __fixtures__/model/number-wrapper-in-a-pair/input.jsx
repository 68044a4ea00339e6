import { useState } from 'react';

export const got = [];
const Input = (props) => <input {...props} value={props.value ?? ''} />;
const kit = { Percent: (props) => <input type="number" {...props} value={props.value ?? ''} /> };
const note = got.push.bind(got);

export default function App() {
  const [size, setSize] = useState(null);
  const read = (text) => (note(text), setSize(text === '' ? null : Number(text)));
  return (
    <>
      <kit.Percent x-model={[size || '', read]} />
      <Input type="number" x-model={[size, read]} />
      <Input type="number" x-model_lazy={[size, read]} />
      <Input type="number" className="number" x-model_number={[size ?? '', (next) => (note(next), setSize(next))]} />
      <kit.Percent className="number" x-model={[size, note]} />
    </>
  );
}
