import { useState } from 'react';


export const state = {};
const Field = (props) => <input {...props} />;

export default function App({ name = 'a', isShown = true }) {
  const [form, setForm] = useState({ a: '', b: '', slow: '', part: '' });
  state.form = form;
  return (
    <>
      <input id="usual" x-model_debounce_trim={form[name]} />
      <input id="slow" x-if={isShown} x-model_debounce500={form.slow} />
      <Field id="part" x-model_debounce={form.part} />
    </>
  );
}
