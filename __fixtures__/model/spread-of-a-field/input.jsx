import { useState } from 'react';

export const log = [];

function Field({ render }) {
  const [value, setValue] = useState(null);
  const onChange = (next) => (log.push(next.target ? 'event' : next), setValue(next.target?.value ?? next));
  return <p>{render({ value, onChange }, setValue)}{JSON.stringify(value)}</p>;
}

function Registered({ register, value, setValue }) {
  const registered = register();
  return <input {...registered} x-model_number={[value, setValue]} />;
}

function Aliased({ given, setValue }) {
  const { value, ...handlers } = given;
  return <input {...handlers} x-model_number={[value, setValue]} />;
}

// A parent's handler only listens, and comes after the write.
function Observed(props) {
  const { value, setValue, ...rest } = props;
  return <input {...rest} x-model_number={[value, (next) => (log.push('written'), setValue(next))]} />;
}

export default () => (
  <>
    <Field render={(field) => <input {...field} x-model_number={[field.value, field.onChange]} />} />
    <Field render={(field) => <input {...field} x-model={[field.value, (text) => field.onChange(+text)]} />} />
    <Field render={(field) => <input {...field} type="text" x-model={[field.value, (text) => field.onChange(+text)]} x-on:change={() => log.push('own')} />} />
    <Field render={(field, setValue) => <input {...field} x-model_number={[field.value, setValue]} />} />
    <Field render={({ value, onChange }, setValue) => <Registered register={() => ({ onChange })} value={value} setValue={setValue} />} />
    <Field render={(field, setValue) => <Aliased given={field} setValue={setValue} />} />
    <Field render={({ value }, setValue) => <Observed value={value} setValue={setValue} onChange={() => log.push('heard')} />} />
  </>
);
