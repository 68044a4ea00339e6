/** @jest-environment ./test/support/dom-environment.js */
// x-model on the state of real stores.
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FILE = `${process.cwd()}/test/integration/libraries/input.jsx`;

/** Each makes a store that starts as `FIRST`, and declares `form` and its setter in the component. */
const STORES = [
  {
    name: 'Jotai',
    setup: `import { atom, Provider, useAtom } from 'jotai';
      const formAtom = atom(FIRST);`,
    hooks: 'const [form, setForm] = useAtom(formAtom);',
    root: '<Provider><Form /></Provider>',
  },
  {
    name: 'Jotai, with a hook each to read and to write',
    setup: `import { atom, Provider, useAtomValue, useSetAtom } from 'jotai';
      const formAtom = atom(FIRST);`,
    hooks: 'const form = useAtomValue(formAtom); const setForm = useSetAtom(formAtom);',
    root: '<Provider><Form /></Provider>',
  },
  {
    name: 'use-immer',
    setup: `import { useImmer } from 'use-immer';`,
    hooks: 'const [form, setForm] = useImmer(FIRST);',
  },
  {
    name: 'Zustand, with selectors',
    setup: `import { create } from 'zustand';
      const useStore = create((set) => ({ form: FIRST, setForm: (form) => set({ form }) }));`,
    hooks: 'const form = useStore((s) => s.form); const setForm = useStore((s) => s.setForm);',
  },
  {
    name: 'Zustand, destructured',
    setup: `import { create } from 'zustand';
      const useStore = create((set) => ({ form: FIRST, setForm: (form) => set({ form }) }));`,
    hooks: 'const { form, setForm } = useStore();',
  },
  {
    name: 'react-redux',
    setup: `import { Provider, useDispatch, useSelector } from 'react-redux';
      import { legacy_createStore as createStore } from 'redux';
      const store = createStore((state = { form: FIRST }, { type, form }) => (type === 'set' ? { form } : state));`,
    hooks: `const form = useSelector((s) => s.form);
      const dispatch = useDispatch();
      const setForm = (form) => dispatch({ type: 'set', form });`,
    root: '<Provider store={store}><Form /></Provider>',
  },
];

const task = (id, owner = '') => ({ id, owner });
const FIRST = { name: '', from: 0, to: 0, tags: [], tasks: [task(1), task(2), task(3)] };

const sourceOf = ({ setup, hooks, root = '<Form />' }) => `
  const FIRST = ${JSON.stringify(FIRST)};
  ${setup}
  /** The handlers that pickers had when they were clicked, for the test to call later. */
  export const pending = [];

  const Picker = ({ id, value, onChange }) => <button id={id} onClick={() => pending.push(onChange)}>{value}</button>;
  const Range = ({ from, to, onFromChange, onToChange }) => (
    <button id="range" onClick={() => { onFromChange(3); onToChange(8); }}>{from}-{to}</button>
  );
  const tickAll = () => document.querySelectorAll('[type=checkbox]').forEach((box) => box.click());

  function Form() {
    ${hooks}
    return (
      <>
        <input id="name" x-model={form.name} />
        <Range x-model:from={form.from} x-model:to={form.to} />
        <input x-for={tag in ['a', 'b']} id={tag} type="checkbox" value={tag} x-model={form.tags} />
        <button id="all" onClick={tickAll} />
        <Picker x-for={task in form.tasks} key={task.id} id={'task' + task.id} x-model={task.owner} />
        <button id="reverse" onClick={() => setForm({ ...form, tasks: form.tasks.toReversed() })} />
        <button id="shift" onClick={() => setForm({ ...form, tasks: form.tasks.slice(1) })} />
        <output>{JSON.stringify(form)}</output>
      </>
    );
  }
  export default () => ${root};`;

describe.each(HOSTS)('with $name,', (host) => {
  describe.each(STORES)('on $name,', (store) => {
    function mount(use) {
      const modules = createModules({
        compile(source, filename) {
          const { code } = host.compile(source, filename, {});
          return code;
        },
      });
      return withPage(modules, ({ render, fireEvent, act, $ }) => {
        const { default: App, pending } = modules.evaluate(sourceOf(store), FILE);
        render(App);
        use({
          $,
          fireEvent,
          click: (...ids) => ids.forEach((id) => fireEvent.click($(`#${id}`))),
          answer: (index, value) => act(() => pending[index](value)),
          state: () => JSON.parse($('output').textContent),
        });
      });
    }

    test('two writes in one event both land', () =>
      mount(({ click, state }) => {
        click('range');
        expect(state()).toEqual({ ...FIRST, from: 3, to: 8 });
      }));

    test('a checkbox group keeps every change, even those of one event', () =>
      mount(({ $, click, state }) => {
        click('all');
        expect(state().tags).toEqual(['a', 'b']);
        click('a');
        expect(state().tags).toEqual(['b']);
        expect([$('#a').checked, $('#b').checked]).toEqual([false, true]);
      }));

    test('late writes reach their row after a reorder, and keep what was typed meanwhile', () =>
      mount(({ $, fireEvent, click, answer, state }) => {
        click('task1', 'reverse');
        fireEvent.change($('#name'), { target: { value: 'Plan' } });
        answer(0, 'Ada');
        expect(state()).toEqual({ ...FIRST, name: 'Plan', tasks: [task(3), task(2), task(1, 'Ada')] });
        // The first write has replaced the row's object.
        click('reverse');
        answer(0, 'Grace');
        expect(state().tasks).toEqual([task(1, 'Grace'), task(2), task(3)]);
      }));

    test('a late write to a removed row is dropped, and one to its neighbour lands', () =>
      mount(({ click, answer, state }) => {
        click('task1', 'task2', 'shift');
        answer(0, 'Ada');
        expect(state().tasks).toEqual([task(2), task(3)]);
        answer(1, 'Grace');
        expect(state().tasks).toEqual([task(2, 'Grace'), task(3)]);
      }));
  });
});
