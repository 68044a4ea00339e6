import { useState } from 'react';

export const seen = {};
const Option = (props) => <option {...props} />;

export default function App() {
  const [form, setForm] = useState({ isOn: true, count: 0, ids: [1], wrapped: null });
  seen.form = form;
  return (
    <>
      <input x-for={side in ['true', 'false']} id={side} type="radio" value={side} x-model={form.isOn} />
      <input id="a" type="checkbox" value="a" x-model={form.tags} />
      <input id="two" type="checkbox" value="2" x-model={form.ids} />
      <select id="count" x-model={form.count}><option value="" /><option value="0" /><option value="1" /></select>
      <select id="wrapped" x-model={form.wrapped}><Option value={3} /></select>
    </>
  );
}
