import { useState } from 'react';

export const seen = {};
const Any = (props) => void (seen[props.id] = props);
const CLOSING = ['onClose', 'onCancel', 'onHide', 'onDismiss', 'onRequestClose'];

export default function App() {
  const [form, setForm] = useState({ on: false, text: '', count: 0, open: true });
  Object.assign(seen, { form, CLOSING });
  return (
    <>
      <Any id="switch" x-model:checked_onChange={form.on} />
      <Any id="flag" x-model:isChecked_onChange={form.flag} />
      <Any id="text" x-model_onValueChange={form.text} />
      <Any id="count" x-model_onAmount_number={form.count} />
      <Any id="dialog" x-model:open_onOpen_onClose_onCancel_onHide_onDismiss_onRequestClose={form.open} />
    </>
  );
}
