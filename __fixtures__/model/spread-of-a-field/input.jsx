import { useState } from 'react';

export const log = [];

function Field({ render }) {
  const [value, setValue] = useState(null);
  const onChange = (next) => (log.push(next.target ? 'event' : next), setValue(next.target?.value ?? next));
  return <p>{render({ value, onChange }, setValue)}{JSON.stringify(value)}</p>;
}

export default () => (
  <>
    <Field render={(field) => <input {...field} x-model_number={[field.value, field.onChange]} />} />
    <Field render={(field) => <input {...field} x-model={[field.value, (text) => field.onChange(+text)]} />} />
    <Field render={(field) => <input {...field} type="text" x-model={[field.value, (text) => field.onChange(+text)]} x-on:change={() => log.push('own')} />} />
    <Field render={(field, setValue) => <input {...field} x-model_number={[field.value, setValue]} />} />
  </>
);
