import { forwardRef, memo, useState } from 'react';

const button = (id, shown, onClick) => <button id={id} onClick={onClick}>{String(shown)}</button>;

const Switch = ({ checked, onCheckedChange, ...rest }) => <button {...rest} onClick={() => onCheckedChange(!checked)}>{String(checked)}</button>;
const Box = memo(forwardRef(({ checked, onChange }, ref) => <input id="box" ref={ref} type="checkbox" checked={checked} onChange={onChange} />));
const Tabs = ({ value, onValueChange, open, onOpenChange }) => button('tabs', value, () => onValueChange('two'));
const Aria = ({ isSelected, onChange }) => button('aria', isSelected, () => onChange(true));
const Stars = ({ rating, setRating }) => button('stars', rating, () => setRating(5));
const Usual = ({ value, onChange, checked, onCheckedChange }) => button('usual', value, () => onChange('own'));
const Passing = ({ open, onOpenChange, ...rest }) => <input id="passing" {...rest} />;

function Modal(props) {
  const { open, onClose } = props;
  return button('modal', open, onClose);
}

export default function App() {
  const [form, setForm] = useState({ on: false, box: false, tab: 'one', aria: false, stars: 1, usual: '', text: '', open: true });
  return (
    <>
      <Switch id="switch" x-model={form.on} />
      <Box x-model={form.box} />
      <Tabs x-model={form.tab} />
      <Aria x-model={form.aria} />
      <Stars x-model={form.stars} />
      <Usual x-model={form.usual} />
      <Passing x-model={form.text} />
      <Modal x-model:open={form.open} />
      <output>{JSON.stringify(form)}</output>
    </>
  );
}
