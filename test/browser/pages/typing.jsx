import { useState } from 'react';
import { NumericFormat } from 'react-number-format';

function useModel(first) {
  const [model, setModel] = useState(first);
  Object.assign(window, { model, setModel });
  return [model, setModel];
}

const Input = (props) => <input {...props} />;
const Opaque = [Input][0];

export function Required() {
  const [model, setModel] = useModel(7);
  return <input type="number" x-model_required={model} />;
}

export function RequiredComponent() {
  const [model, setModel] = useModel(7);
  return <Opaque x-model_required_lazy={model} />;
}

export function Decimal({ lang }) {
  const [model, setModel] = useModel(null);
  return (
    <p lang={lang}>
      <input x-model_number={model} />
    </p>
  );
}

export function Formatted() {
  const [model, setModel] = useModel(null);
  return <NumericFormat thousandSeparator x-model={model} />;
}

const NOON = new Date(2026, 0, 31, 12, 30);

export function Day() {
  const [model, setModel] = useModel(NOON);
  return <input type="date" x-model={model} />;
}

export function WrappedDay() {
  const [model, setModel] = useModel(NOON);
  return <Input type="date" x-model={model} />;
}

export function ComputedDay({ type = 'date' }) {
  const [model, setModel] = useModel(NOON);
  return <input type={type} x-model={model} />;
}

export function Moment() {
  const [model, setModel] = useModel(null);
  return <input type="datetime-local" x-model_date_lazy={model} />;
}

export function Editable() {
  const [model, setModel] = useModel('ad');
  return <div contentEditable x-model={model} />;
}

export function Mixed() {
  const [model, setModel] = useModel({ isOn: false, isMixed: true });
  return <input type="checkbox" x-model={model.isOn} x-model:indeterminate={model.isMixed} />;
}
