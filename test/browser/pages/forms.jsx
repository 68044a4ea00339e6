import { useState } from 'react';
import { log, useProbe } from './stage.jsx';

const Field = (props) => <input {...props} />;
// These pass on no onBlur and no onKeyDown.
const Bare = ({ value, onChange }) => <input value={value} onChange={onChange} />;
const BareText = ({ value, onChange }) => (
  <input value={value} onChange={(event) => onChange(event.target.value)} />
);

export function Plain({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input x-model={value} x-on:keydown_enter={() => log(`enter ${value}`)} />;
}

export function Trim({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input x-model_trim={value} x-on:keydown_enter={() => log(`enter ${value}`)} />;
}

export function TrimArea({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <textarea x-model_trim={value} />;
}

export function TrimField({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <Field x-model_trim={value} />;
}

export function TrimBare({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <Bare x-model_trim={value} />;
}

export function TrimBareText({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <BareText x-model_trim={value} />;
}

export function NumberInput({ initial = null }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input type="number" step="any" x-model={value} />;
}

export function NumberText({ initial = null }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input x-model_number={value} />;
}

export function NumberBare({ initial = null }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <BareText x-model_number={value} />;
}

export function AnyType({ initial = null, type = 'number' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input type={type} x-model={value} />;
}

export function Range({ initial = 5 }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input type="range" x-model={value} />;
}

export function Lazy({ initial = '', resets }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <form
      x-on:submit_prevent={() => {
        log(`submit ${value}`);
        if (resets) setValue('');
      }}
    >
      <input x-model_lazy={value} />
      <button>Save</button>
    </form>
  );
}

export function LazyField({ initial = '', resets }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <form
      x-on:submit_prevent={() => {
        log(`submit ${value}`);
        if (resets) setValue('');
      }}
    >
      <Field x-model_lazy={value} />
      <button>Save</button>
    </form>
  );
}

export function LazyBare({ initial = '', resets }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <form
      x-on:submit_prevent={() => {
        log(`submit ${value}`);
        if (resets) setValue('');
      }}
    >
      <Bare x-model_lazy={value} />
      <button>Save</button>
    </form>
  );
}

export function LazyBareText({ initial = '', resets }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <form
      x-on:submit_prevent={() => {
        log(`submit ${value}`);
        if (resets) setValue('');
      }}
    >
      <BareText x-model_lazy={value} />
      <button>Save</button>
    </form>
  );
}

export function LazyArea({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <textarea x-model_lazy={value} />;
}

export function LazyHandlers({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <input
      x-model_lazy={value}
      x-on:keydown_enter={() => log(`enter ${value}`)}
      onBlur={() => log(`blur ${value}`)}
    />
  );
}

export function LazyFieldHandlers({ initial = '' }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <Field
      x-model_lazy={value}
      x-on:keydown_enter={() => log(`enter ${value}`)}
      onBlur={() => log(`blur ${value}`)}
    />
  );
}

export function Rows({
  initial = [
    { id: 1, name: 'ad' },
    { id: 2, name: 'x' },
  ],
}) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return <input x-for={row in value} key={row.id} x-model_trim={row.name} />;
}

const CITIES = [{ name: 'Oslo' }, { name: 'Lima' }, { name: 'Pune' }];

export function City({ initial = null }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <select x-model={value} onChange={() => log('change')}>
      <option x-for={city in CITIES} key={city.name} value={city}>
        {city.name}
      </option>
    </select>
  );
}

export function Cities({ initial = [] }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <select multiple x-model={value}>
      <optgroup label="Cities">
        <option x-for={city in CITIES} key={city.name} value={city}>
          {city.name}
        </option>
      </optgroup>
    </select>
  );
}

export function Choices({ initial = { size: 1, days: [] } }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <>
      <input
        x-for={size in [0, 1]}
        type="radio"
        name="size"
        id={`size${size}`}
        value={size}
        x-model={value.size}
      />
      <input x-for={day in 2} type="checkbox" id={`day${day}`} value={day} x-model={value.days} />
    </>
  );
}
