import { useState } from 'react';
import { Check, Count, Many, Odd, One } from './kit.jsx';

export const seen = {};
const Box = (props) => <input type="checkbox" {...props} />;
const Input = ({ className, ...rest }) => <input {...rest} />;

export default function App() {
  const [form, setForm] = useState({ isOn: true, own: true, count: 1, many: ['b'], one: 1, size: 1, tags: undefined, odd: 'kept' });
  seen.form = form;
  return (
    <>
      <Check id="check" x-model={form.isOn} />
      <Box id="own" x-model={form.own} />
      <Count id="count" x-model={form.count} />
      <Many id="many" x-model={form.many} />
      <One id="one" x-model={form.one} />
      <Input x-for={size in ['1', '2']} id={`size${size}`} type="radio" value={size} x-model={form.size} />
      <Box x-for={tag in ['a', 'b']} id={tag} value={tag} x-model={form.tags} />
      <Odd seen={seen} x-model={form.odd} />
    </>
  );
}
