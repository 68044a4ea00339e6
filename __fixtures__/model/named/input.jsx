import { useState } from 'react';

export const state = {};
export const log = [];
export const fields = {};
const Field = (props) => void (fields[props.name] = props);

export default function App() {
  const [isOpen, setIsOpen] = useState(false);
  const [form, setForm] = useState({ page: 1, title: '' });
  Object.assign(state, { isOpen, form });
  return <Field name="a" x-model:open={isOpen} x-model:current-page={form.page} x-model={form.title} onOpenChange={(open) => log.push(open)} />;
}
