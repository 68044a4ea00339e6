import { useState } from 'react';
import { Amount, Other, Picker, seen, Sheet } from './kit.js';

export { seen };
const styled = (Component) => () => Component;
const Fancy = styled(Picker)({ color: 'red' });

export default function App() {
  const [form, setForm] = useState({ keys: [], open: true, text: '', amount: 1 });
  seen.form = form;
  return (
    <>
      <Fancy x-model={form.keys} />
      <Sheet x-model:open={form.open} />
      <Other x-model:value={form.text} />
      <Amount x-model_number={form.amount} />
    </>
  );
}
