import { Component, useState } from 'react';

export const writers = {};
const Field = ({ name, onChange }) => void (writers[name] = onChange);
class Legacy extends Component {
  state = { form: { c: '', d: '' } };
  render() {
    return (
      <p>
        <Field name="c" x-model={this.state.form.c} />
        <Field name="d" x-model={this.state.form.d} />
        {this.state.form.c}
        {this.state.form.d}
      </p>
    );
  }
}
export default function App() {
  const [form, setForm] = useState({ a: '', b: '' });
  return (
    <>
      <p>
        <Field name="a" x-model={form.a} />
        <Field name="b" x-model={form.b} />
        {form.a}
        {form.b}
      </p>
      <Legacy />
    </>
  );
}
