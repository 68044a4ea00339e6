import * as React from 'react';
import { useState, useSyncExternalStore } from 'react';
import { log, useProbe } from './stage.jsx';

const Options = () => <option x-for={name in ['a', 'b']}>{name}</option>;
const Trigger = () => (
  <button>
    <selectedcontent />
  </button>
);
const Field = (props) => <input {...props} />;
const BareText = ({ value, onChange }) => (
  <input value={value} onChange={(event) => onChange(event.target.value)} />
);

export function Customised({ initial, isWrapped }) {
  const [value, setValue] = useState(initial);
  useProbe(value, setValue);
  return (
    <select x-model={value}>
      <Trigger x-if={isWrapped} />
      <button x-else>
        <selectedcontent />
      </button>
      <Options />
    </select>
  );
}

export function LazyDate() {
  const [day, setDay] = useState('2020-05-05');
  useProbe(day, setDay);
  return <input type="date" x-model_lazy={[day, (next) => (log(next), setDay(next))]} />;
}

export function Action({ isWrapped }) {
  const [name, setName] = useState('');
  useProbe(name, setName);
  return (
    <form action={(data) => log(data.get('name'))}>
      <Field x-if={isWrapped} name="name" required x-model_trim={name} />
      <input x-else name="name" required x-model_trim={name} />
      <button />
    </form>
  );
}

export function Chat({ kind }) {
  const [text, setText] = useState('');
  useProbe(text, setText);
  const send = () => (log(text), setText(''));
  return (
    <form
      x-on:submit_prevent={send}
      x-on:keydown_ctrl_enter_capture_prevent={send}
      x-on:keydown_esc_window={() => setText('')}
    >
      <textarea x-if={kind === 'textarea'} x-model_debounce600000={text} />
      <BareText x-else-if={kind === 'component'} x-model_debounce600000={text} />
      <input x-else x-model_lazy={text} x-on:keydown_space_prevent={send} />
    </form>
  );
}

function createStore(state) {
  const listeners = new Set();
  return {
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    get: () => state,
    set: (next) => ((state = next), listeners.forEach((listener) => listener())),
  };
}

const Editor = ({ editor, setEditor }) => (
  <input
    x-model_debounce600000={editor.text}
    x-on:keydown_esc={() => setEditor({ ...editor, isOpen: false })}
  />
);

export function Stored() {
  const [store] = useState(() => createStore({ isOpen: true, text: '' }));
  const editor = useSyncExternalStore(store.subscribe, store.get);
  useProbe(editor, store.set);
  return <Editor x-if={editor.isOpen} editor={editor} setEditor={store.set} />;
}

export function Dialogs({ initial }) {
  const [open, setOpen] = useState(initial);
  useProbe(open, setOpen);
  const Activity = React.Activity ?? React.Fragment;
  return (
    <Activity {...(React.Activity && { mode: open.isHidden ? 'hidden' : 'visible' })}>
      <dialog id="outer" x-model={open.outer} ref={() => {}} onCancel={() => setTimeout(window.rerender)}>
        <dialog id="inner" x-model={open.inner}>
          <button id="top" onClick={() => log('top')} />
        </dialog>
      </dialog>
    </Activity>
  );
}

export function Capped() {
  const [count, setCount] = useState(3);
  useProbe(count, setCount);
  return <input type="number" x-model={[count, (next) => (log(next), next <= 3 && setCount(next))]} />;
}
