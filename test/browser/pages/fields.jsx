import { useEffect, useState } from 'react';
import { log, useProbe } from './stage.jsx';

const Options = () => <option x-for={name in ['a', 'b', 'c']}>{name}</option>;

const FIRST = {
  text: '',
  area: '',
  age: 1,
  late: '',
  isOn: false,
  isOff: true,
  tags: [],
  side: 'left',
  pick: 'a',
  child: 'a',
  none: null,
  many: ['a'],
  range: null,
  mail: ' a@b.c ',
};

function Fields({ form, setForm }) {
  return (
    <>
      <input id="text" x-model={form.text} onChange={() => log('own')} />
      <textarea id="area" x-model={form.area} />
      <input id="age" type="number" x-model={form.age} />
      <input id="late" x-model_lazy={form.late} />
      <input id="isOn" type="checkbox" x-model={form.isOn} />
      <input id="isOff" type="checkbox" x-model={form.isOff} />
      <input x-for={tag in ['x', 'y']} id={tag} type="checkbox" value={tag} x-model={form.tags} />
      <input
        x-for={side in ['left', 'right']}
        id={side}
        type="radio"
        name="side"
        value={side}
        x-model={form.side}
      />
      <select id="pick" x-model={form.pick}>
        <option x-for={name in ['a', 'b']}>{name}</option>
      </select>
      <select id="child" x-model={form.child}>
        <Options />
      </select>
      <select id="none" x-model={form.none}>
        <option value={1}>one</option>
      </select>
      <select id="many" multiple x-model={form.many}>
        <Options />
      </select>
      <input id="range" type="range" x-model={form.range} />
      <input id="mail" type="email" x-model={form.mail} />
    </>
  );
}

export function Served() {
  const [form, setForm] = useState(FIRST);
  useEffect(() => void (window.model = form));
  return <Fields form={form} setForm={setForm} />;
}

export function Reset({ hasAction, isResetByHandler }) {
  const [form, setForm] = useState(FIRST);
  useProbe(form, setForm);
  return (
    <form
      action={hasAction ? async () => log('action') : undefined}
      onReset={() => (log('reset'), isResetByHandler && setForm(FIRST))}
    >
      <Fields form={form} setForm={setForm} />
      <button />
      <button id="clear" type="reset" />
    </form>
  );
}

export function Timed() {
  const [form, setForm] = useState({ lazy: '', volume: 0, slow: '' });
  useProbe(form, setForm);
  return (
    <form x-on:submit_prevent={() => log(form.slow)} onChange={() => log('change')}>
      <input id="slow" x-model_debounce600000={form.slow} />
      <input id="lazy" autoComplete="cc-name" x-model_lazy={form.lazy} />
      <input id="volume" type="range" x-model_lazy={form.volume} />
      <button />
    </form>
  );
}

export function Opening({ first = false }) {
  const [open, setOpen] = useState({ dialog: first, inner: false, details: first });
  useProbe(open, setOpen);
  return (
    <>
      <details x-model={open.details} onToggle={() => log('own')}>
        <summary id="summary">More</summary>
        <details>
          <summary id="nested">Nested</summary>
        </details>
      </details>
      <dialog id="dialog" x-model={open.dialog}>
        <form method="dialog">
          <button id="done">Done</button>
        </form>
        <dialog id="inner" x-model={open.inner}>
          Inner
        </dialog>
      </dialog>
    </>
  );
}
