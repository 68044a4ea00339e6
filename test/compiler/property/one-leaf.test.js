/** @jest-environment ./test/support/dom-environment.js */
// However a component reaches its state, a write changes exactly one leaf of the true state, or compilation fails.
import fc from 'fast-check';
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FILE = `${process.cwd()}/input.jsx`;
const SETTINGS = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 250),
};

const todo = (id) => ({ id, title: `title ${id}`, isDone: id === 1 });
const FIRST = {
  todos: [1, 2, 3].map(todo),
  user: { id: 7, name: 'Ada', address: { city: 'Oslo', zip: '1' } },
};

/** Stands for other modules, which the compiler cannot see into. */
const LIBRARY = `
  import { createContext, useContext, useSyncExternalStore } from 'react';
  const listeners = new Set();
  export const store = {
    reset: (state) => store.set({ ...state, setTodos: (todos) => store.set({ ...store.state, todos }), setUser: (user) => store.set({ ...store.state, user }) }),
    set: (state) => ((store.state = state), listeners.forEach((listener) => listener())),
  };
  const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
  export const useStore = (select = (all) => all) => select(useSyncExternalStore(subscribe, () => store.state));
  export const Context = createContext();
  export const Provider = ({ children }) => <Context.Provider value={useStore()}>{children}</Context.Provider>;
  export const usePair = (key, setter) => [useStore()[key], useStore()[setter]];
  export const lose = (value) => (Array.isArray(value) ? value.slice(1) : { ...value, name: 'lost' });
  export const useLoss = lose;
  export const useQuery = (data) => ({ data });
  export const select = { todos: (all) => lose(all.todos), user: (all) => lose(all.user) };
  export const Render = ({ render }) => render(useStore());
  export const Connect = ({ Component }) => <Component {...useStore()} />;
  export const Late = ({ id, onChange }) => void (store.handlers[id] ??= onChange);`;

// In these, `$` is the state's key, `set$` its setter, and `RAW` the variable that the value is given.
const component =
  (parameters, statements, before = '') =>
  (body) =>
    `${before} function Inner(${parameters}) { ${statements} ${body} }
   export default () => <lib.Provider><lib.Connect Component={Inner} /></lib.Provider>;`;

/** The ways to a value and its true setter. */
const WAYS = {
  props: component('{ $: RAW, set$ }', ''),
  'props taken apart': component('props', 'const { $: RAW, set$ } = props;'),
  context: component('', 'const { $: RAW, set$ } = useContext(lib.Context);'),
  selectors: component('', 'const RAW = lib.useStore((s) => s.$); const set$ = lib.useStore((s) => s.set$);'),
  'one selector': component('', 'const { RAW, set$ } = lib.useStore((s) => ({ RAW: s.$, set$: s.set$ }));'),
  'own setter': component(
    '',
    'const RAW = lib.useStore((s) => s.$); const set$ = (next) => lib.store.state.set$(next);',
  ),
  'imported hook': component('', `const [RAW, set$] = lib.usePair('$', 'set$');`),
  'hook of the file': component(
    '',
    'const [RAW, set$] = useOwn();',
    'function useOwn() { const all = useContext(lib.Context); return [all.$, all.set$]; }',
  ),
  'declared pair': component('all', 'const [RAW, set$] = [all.$ ?? all.none, all.set$];'),
  'after an early return': component('all', 'if (!all) return null; const { $: RAW, set$ } = all;'),
  'render prop': (body) => `export default () => <lib.Render render={({ $: RAW, set$ }) => { ${body} }} />;`,
  class: (
    body,
  ) => `class Inner extends Component { render() { const { $: RAW, set$ } = this.props; ${body} } }
    export default () => <lib.Connect Component={Inner} />;`,
};

/** Each loses a part of the state, or puts a stranger in its place, under the name that the setter fits. */
const LOSSES = [
  'const $ = lib.lose(raw);',
  'const $ = lib.useLoss(raw);',
  'const $ = useMemo(() => lib.lose(raw), [raw]);',
  'const $ = useDeferredValue(lib.lose(raw));',
  'const $ = lib.useStore(lib.select.$);',
  'const $ = lib.useStore((s) => lib.lose(s.$));',
  'const { $ } = lib.useStore((s) => ({ $: lib.lose(s.$) }));',
  'const { data: $ } = lib.useQuery(lib.lose(raw));',
  'const $ = [raw].reduce((_, each) => lib.lose(each), raw);',
  'const $ = raw ? lib.lose(raw) : raw;',
  'const $ = useLossHere(raw);',
  'const [$] = useState(() => lib.lose(raw));',
  'const all2 = { $: lib.lose(raw) }; const { $ } = all2;',
];

/** The ways from the value to a leaf. `FIELD(x)` binds `x`, and `id` names the leaf that the test writes to. */
const LEAVES = {
  todos: [
    'return <p x-for={row in todos} key={row.id}>FIELD(row.id, row.title)</p>;',
    'return <p x-for={{ id, title } in todos.filter((row) => !row.isDone)} key={id}>FIELD(id, title)</p>;',
    'const shown = todos.toReversed(); return <p x-for={row in shown}>FIELD(row.id, row.title)</p>;',
    'return todos.map((row, i) => <p key={row.id}>FIELD(row.id, todos[i].title)</p>);',
  ],
  user: [
    'return FIELD(2, user.address.city);',
    'const { address } = user; return FIELD(2, address.city);',
    'const { address: { city } } = user; return FIELD(2, city);',
  ],
};

const FIELDS = {
  input: (id, model) => `<input id={'f' + ${id}} x-model={${model}} />`,
  memo: (id, model) => `<input x-memo id={'f' + ${id}} x-model={${model}} />`,
  debounce: (id, model) => `<input id={'f' + ${id}} x-model_debounce={${model}} />`,
  late: (id, model) => `<lib.Late id={${id}} x-model={${model}} />`,
};

/** What happens to the state between the render and the write. */
const CHANGES = {
  edit: ({ todos, user }) => ({
    todos: todos.map((row) => (row.id === 3 ? { ...row, title: 'edited' } : row)),
    user: { ...user, address: { ...user.address, zip: '2' } },
  }),
  refetch: (state) => JSON.parse(JSON.stringify(state)),
  move: (state) => ({ ...state, todos: [todo(state.todos.length + 10), ...state.todos.toReversed()] }),
  replace: (state) => ({ todos: state.todos.filter(({ id }) => id !== 2), user: { ...FIRST.user, id: 8 } }),
};

const pick = (table) => fc.constantFrom(...Object.keys(table));
const programs = fc.record({
  way: pick(WAYS),
  key: pick(LEAVES),
  leaf: fc.nat(11),
  field: pick(FIELDS),
  loss: fc.option(fc.constantFrom(...LOSSES), { freq: 2, nil: undefined }),
  changes: fc.array(pick(CHANGES), { maxLength: 3 }),
});

function sourceOf({ way, key, leaf, field, loss = '' }) {
  const jsx = LEAVES[key][leaf % LEAVES[key].length].replace(/FIELD\((.*?), (.*?)\)/, (_, id, model) =>
    FIELDS[field](id, model),
  );
  return `import { Component, useContext, useDeferredValue, useMemo, useState } from 'react';
    import * as lib from 'library';
    const useLossHere = (value) => lib.lose(value);
    ${WAYS[way](`${loss} ${jsx}`)}`
    .replaceAll('RAW', loss ? 'raw' : key)
    .replaceAll('set$', key === 'user' ? 'setUser' : 'setTodos')
    .replaceAll('$', key);
}

function written({ todos, user }, key, isForNewUser) {
  if (key === 'todos')
    return { user, todos: todos.map((row) => (row.id === 2 ? { ...row, title: 'new' } : row)) };
  return {
    todos,
    user: user.id === 7 || isForNewUser ? { ...user, address: { ...user.address, city: 'new' } } : user,
  };
}

test.each(HOSTS.filter(({ name }) => name !== 'Babel 8'))('with $name, a write changes one leaf', (host) => {
  const modules = createModules({ compile: (code, filename) => host.compile(code, filename, {}).code });
  const { store } = modules.define('library', LIBRARY);
  const counts = { written: 0, refused: 0 };

  function check({ act, render, fireEvent, withFakeTimers, $ }, program) {
    const { key, field, loss, changes } = program;
    let App;
    try {
      App = modules.evaluate(sourceOf(program), FILE).default;
    } catch (error) {
      if (!loss || error.code !== 'model-not-writable') throw error;
      return void counts.refused++;
    }
    const state = () => ({ todos: store.state.todos, user: store.state.user });
    const type = () => $('#f2') && fireEvent.input($('#f2'), { target: { value: 'new' } });
    render(() => null);
    store.reset(FIRST);
    store.handlers = {};
    render(App);
    withFakeTimers((advance) => {
      if (field === 'debounce') type();
      let expected = FIRST;
      for (const change of changes) {
        expected = CHANGES[change](expected);
        act(() => store.reset(CHANGES[change](state())));
      }
      if (field === 'late') act(() => store.handlers[2]('new'));
      else if (field === 'debounce') act(() => advance(1000));
      else type();
      expect(state()).toEqual(written(expected, key, field === 'input' || field === 'memo'));
    });
    counts.written++;
  }

  return withPage(
    modules,
    (page) => {
      fc.assert(
        fc.property(programs, (program) => check(page, program)),
        SETTINGS,
      );
      expect(Math.min(counts.written, counts.refused)).toBeGreaterThan(SETTINGS.numRuns / 4);
    },
    { isStrict: true },
  );
});
