import { useState } from 'react';
import Slider, { Toggle as Renamed } from './ui.jsx';
import * as Ui from './ui.jsx';

export const state = {};
export const log = [];
export const { fields } = Ui;
const { Item } = Ui.Menu;

export default function App() {
  const [form, setForm] = useState({ a: false, b: false, c: 1, d: 'x', e: false, f: false });
  Object.assign(state, { form });
  return (
    <>
      <Renamed id="a" x-model={form.a} />
      <Ui.Menu.Item id="b" x-model={form.b} />
      <Slider id="c" x-model={form.c} onSlide={(...args) => log.push(args)} />
      <Ui.Unlisted id="d" x-model={form.d} />
      <Item id="e" x-model={form.e} />
      {[Ui.Unlisted].map((Renamed) => <Renamed key="f" id="f" x-model={form.f} />)}
    </>
  );
}
