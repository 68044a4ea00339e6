import { useCallback, useRef, useState } from 'react';

export const seen = { calls: [] };

export default function App() {
  const [form, setForm] = useState({ text: '', on: true, pick: 'a' });
  const note = useCallback((node) => void seen.calls.push(node?.tagName), []);
  const [object, spread] = (seen.refs = [useRef(), useRef()]);
  const rest = { ref: spread };
  return (
    <>
      <input ref={note} x-model={form.text} />
      <input ref={object} type="checkbox" value="a" x-model={form.on} />
      <input ref={note} type="radio" value="a" x-model={form.pick} />
      <select ref={note} x-model={form.pick}><option>a</option></select>
      <textarea {...rest} x-model={form.text} />
    </>
  );
}
