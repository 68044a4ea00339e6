// Which values count as state. The fixtures and test/compiler/property run the programs that do.
import { HOSTS } from '../support/hosts.js';

const HEAD = `import { useCallback, useContext, useDeferredValue, useMemo, useOptimistic, useReducer, useRef, useState } from 'react';
import { C, D, a, b, selectTodos, useAtom, useAtomValue, useQuery, useSetAtom, useShallow, useStore, useThing, visible } from 'lib';`;

const program = ([parameters, statements, model, before = '']) =>
  `${HEAD}\n${before}\nexport function F(${parameters}) { ${statements}; return <input x-model={${model}} />; }`;

const REFUSED = [
  ['{ all, setTodos }', 'const todos = visible(all)', 'todos[0].title'],
  ['{ cents, setPrice }', 'const price = cents / 100', 'price'],
  ['{ all, setTodos }', 'const todos = all.reduce(add, [])', 'todos[0].title'],
  ['{ all, setTodos }', 'const todos = useDeferredValue(all)', 'todos[0].title'],
  ['{ all }', 'const todos = useThing(all, 10); const setTodos = (next) => save(next)', 'todos[0].title'],
  [
    '{ all }',
    'const todos = useMemo(() => all, []); const setTodos = (next) => save(next)',
    'todos[0].title',
  ],
  ['', 'const todos = useStore(selectTodos); const setTodos = (next) => save(next)', 'todos[0].title'],
  [
    '',
    'const todos = useStore((s) => s.visibleTodos); const setTodos = useStore((s) => s.setTodos)',
    'todos[0].title',
  ],
  ['', 'const todo = useStore((s) => s.todos[a]); const setTodo = useStore((s) => s.setTodo)', 'todo.title'],
  ['', 'const user = useStore((s) => s.user); const setUser = useThing((s) => s.setUser)', 'user.name'],
  ['', 'const { data: user } = useQuery(a); const { setUser } = useContext(C)', 'user.name'],
  ['', 'const { user } = useContext(C); const { setUser } = useContext(D)', 'user.name'],
  ['', 'const user = useAtomValue(a); const setUser = useSetAtom(b)', 'user.name'],
  ['{ setUser }', 'const { user } = useContext(C)', 'user.name'],
  ['', 'const [todos, createTodo] = useThing()', 'todos[0].title'],
  ['', 'const [state, dispatch] = useContext(C)', 'state.name'],
  ['', 'const [cookies, setCookie] = useThing()', 'cookies.name'],
  ['', 'const [shown, setShown] = useOptimistic(a)', 'shown'],
  ['', 'const [form, setForm] = useReducer(a, b)', 'form.name'],
  ['', 'const { current: value } = useRef(); const setValue = (next) => save(next)', 'value'],
  ['props', 'const { data } = props', 'data.name'],
  ['given', 'const props = visible(given)', 'props.name'],
  ['{ item, onChange }', 'const { value } = item', 'value'],
  ['{ item }', 'const { checked } = item; const onChange = (next) => save(next)', 'checked'],
  ['{ billing, setCity }', 'const { city } = billing', 'city'],
  [
    '',
    'const [todos, setTodos] = useOwn()',
    'todos[0].title',
    'function useOwn() { const [all, setAll] = useState(); return [visible(all), setAll]; }',
  ],
  [
    '',
    'const [todos, setTodos] = useOwn()',
    'todos[0].title',
    'function useOwn() { const [all, setAll] = useState(); return [all.todos, setAll]; }',
  ],
  [
    '',
    'const [todos, add] = useOwn()',
    'todos[0].title',
    'function useOwn() { const [all, setAll] = useState(); return [all, (one) => setAll([...all, one])]; }',
  ],
  ['', 'const [text] = useOwn(); const [, setText] = useOwn()', 'text', 'const useOwn = () => useState();'],
  ['', 'const [text, setText] = useOwn()', 'text', 'const useOwn = () => useOwn();'],
];

const ACCEPTED = [
  [
    '{ edits, setEdits }',
    'const query = useQuery(a); const [draft, save] = [edits ?? query.data, setEdits]',
    'draft.title',
  ],
  ['props', `const title = props.title ?? ''; const { onTitleChange } = props`, 'title'],
  ['{ value: title, onTitleChange }', '', 'title'],
  ['', 'const [isOpen, setOpen] = useThing(a)', 'isOpen'],
  ['', 'const [form, update] = useAtom(a)', 'form.name'],
  ['', 'const [text, setText] = useThing((next) => next.trim())', 'text'],
  ['', 'const both = useContext(C); const [form, setForm] = both', 'form.name'],
  ['', 'const { user, setUser } = useThing(a)', 'user.name'],
  ['', 'const { user } = useContext(C); const { setUser } = useContext(C)', 'user.name'],
  ['', 'const user = useAtomValue(a); const setUser = useSetAtom(a)', 'user.name'],
  [
    '',
    'const user = useStore(pick); const setUser = useStore((s) => s.actions.setUser)',
    'user.name',
    'const pick = (s) => s.user;',
  ],
  ['', 'const [user, setUser] = useStore(useShallow((s) => [s.user, s.setUser]))', 'user.name'],
  [
    '',
    'const user = useStore((s) => s.user); const setUser = useCallback((next) => save(next), [])',
    'user.name',
  ],
  [
    '',
    'const [text, keep] = useOwn()',
    'text',
    'function useOwn() { const [one, setOne] = useState(); return [one, setOne]; }',
  ],
  [
    '',
    'const { text, setText } = useOwn()',
    'text',
    'function useOwn() { const [text, setText] = useState(); return useMemo(() => ({ text, setText }), [text]); }',
  ],
  [
    '',
    'const { user, setUser } = useOwn()',
    'user.name',
    'function useOwn() { const all = useContext(C); if (!all) throw new Error(); return all; }',
  ],
];

const SUGGESTIONS = [
  [
    ['{ edits, query }', 'const draft = edits ?? query.data', 'draft.title'],
    'const [draft, setDraft] = [edits ?? query.data, (next) => …].',
  ],
  [
    ['{ all, setTodos }', 'const todos = visible(all)', 'todos[0]'],
    'const [todos, setTodos2] = [visible(all), (next) => …].',
  ],
  [
    ['', 'const [state, send] = useReducer(a)', 'state.name'],
    'const [draft, setDraft] = [state, (next) => send(…)].',
  ],
  [['{ field }', '', 'field.state.value'], 'x-model_field={field}'],
];

describe.each(HOSTS)('with $name,', (host) => {
  function errorOf(row) {
    try {
      host.compile(program(row), 'input.jsx', {});
    } catch (error) {
      return error;
    }
  }

  test.each(REFUSED.map((row) => [row]))('%j is refused', (row) =>
    expect(errorOf(row)?.code).toBe('model-not-writable'),
  );
  test.each(ACCEPTED.map((row) => [row]))('%j is state', (row) => expect(errorOf(row)).toBeUndefined());
  test.each(SUGGESTIONS)('%j gets a way out in its own names', (row, text) =>
    expect(errorOf(row).message).toContain(text),
  );
});
