import { Component, useRef, useState } from 'react';

export const app = { field: 'a', calls: 0, handlers: {} };
const Field = ({ id, onChange }) => void (app.handlers[id] = onChange);
const current = () => (app.calls++, app.field);
export const store = { values: {} };

class Old extends Component {
  state = { form: {} };
  render() {
    app.classForm = this.state.form;
    return <Field id="this" x-model={this.state.form[this.props.field]} />;
  }
}

export default function App({ missing }) {
  const [form, setForm] = useState({ call: {}, ref: {}, store: {}, alias: { a: {} } });
  const ref = useRef();
  ref.current = app.field;
  app.form = form;
  const part = form.alias[app.field];
  const [none, setNone] = useState(missing);
  return (
    <>
      <Field id="call" x-model={form.call[current()]} />
      <Field id="ref" x-model={form.ref?.[ref.current]} />
      <Field id="store" x-model={form.store[app.field]} />
      <Field id="alias" x-model={part?.text} />
      <Field id="assign" x-model_assign={store.values[`${app.field}`.trim()]} />
      <Field id="guarded" x-model={none?.[none.active.trim()]} />
      <Old field={app.field} />
    </>
  );
}
