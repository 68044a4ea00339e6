import { useState } from 'react';
import { forwardRef } from 'react';

export const state = {};
export const fields = {};
const keep = (field) => void (field && (fields[field.name] = field));
const Input = forwardRef((props, ref) => <input {...props} ref={ref} />);

export default function App({ version = 1 }) {
  const [text, setText] = useState('');
  const [on, setOn] = useState(false);
  Object.assign(state, { text, on });
  return (
    <>
      <input x-model_trim={text} ref={keep} key={version} name="a" x-class="c" x-show={false} />
      <select x-model={text} ref={keep} key={`s${version}`} name="b" x-class="c" x-show={false} />
      <input type="checkbox" x-model={on} ref={keep} key={`c${version}`} name="c" x-class="c" x-show={false} />
      <Input x-model_lazy={text} ref={keep} key={`i${version}`} name="d" x-class="c" x-show={false} />
    </>
  );
}
