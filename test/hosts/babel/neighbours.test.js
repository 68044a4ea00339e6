/** @jest-environment jsdom */
import { jest } from '@jest/globals';
import { fireEvent, render, screen } from '@testing-library/react';
import { createElement } from 'react';
import { plugin, require, runModule, runScript, TOOLCHAINS } from './support.js';

const COMPONENT = `
  function App({ onRow }) {
    const [form, setForm] = useState({ query: '' });
    const [rows, setRows] = useState([{ id: 1, name: 'ant' }, { id: 2, name: 'bee' }]);
    return (
      <>
        <input aria-label="query" x-model={form.query} />
        <p x-if={form.query === ''}>all</p>
        <p x-else-if={form.query.length === 1}>short</p>
        <p x-else>long</p>
        <ul x-show={form.query !== 'hide'}>
          <li x-for={({ id, name }, index) in rows} key={id} className="row" x-class={{ hit: name === form.query }}>
            {index}:{name}{onRow?.()}
          </li>
          <li x-empty>none</li>
        </ul>
        <input x-for={row in rows} key={row.id} aria-label={'row ' + row.id} x-model={row.name} />
        <button onClick={() => setRows([])}>clear</button>
      </>
    );
  }`;
const APP = `import { useState } from 'react';\nexport ${COMPONENT.trim()}`;

const type = (label, value) => fireEvent.change(screen.getByLabelText(label), { target: { value } });

/** Mounts the component above, and works every directive in it. */
function expectToWork(App) {
  const { container } = render(createElement(App));
  const list = container.querySelector('ul');
  expect(container.textContent).toBe('all0:ant1:beeclear');
  type('query', 'b');
  expect(container.querySelector('p').textContent).toBe('short');
  type('query', 'bee');
  expect(list.innerHTML).toBe('<li class="row">0:ant</li><li class="row hit">1:bee</li>');
  type('row 2', 'cow');
  expect(list.innerHTML).toBe('<li class="row">0:ant</li><li class="row">1:cow</li>');
  expect(list.style.display).toBe('');
  type('query', 'hide');
  expect(list.style.display).toBe('none');
  fireEvent.click(screen.getByText('clear'));
  expect(container.textContent).toBe('longnoneclear');
}

let consoleError;
beforeEach(() => {
  consoleError = jest.spyOn(console, 'error');
});
afterEach(() => {
  const { calls } = consoleError.mock;
  consoleError.mockRestore();
  expect(calls).toEqual([]);
});

const ORDERS = [
  ['before', (other) => [plugin, other]],
  ['after', (other) => [other, plugin]],
];

describe.each(TOOLCHAINS)('$name', ({ compile, env, flow, react, typescript }) => {
  const automatic = [react, { runtime: 'automatic' }];
  const classic = [react, { runtime: 'classic' }];
  const build = (code, presets, options) => compile(code, { plugins: [plugin], presets, ...options }).code;

  describe('preset-react', () => {
    test.each([false, true])('automatic runtime, development: %s', (development) => {
      expectToWork(runModule(build(APP, [[react, { runtime: 'automatic', development }]])).App);
    });

    test('classic runtime', () => {
      const code = build(`import React from 'react';\n${APP}`, [classic]);
      expect(code).not.toContain('jsx-runtime');
      expectToWork(runModule(code).App);
    });

    test('a pragma above the first statement still counts', () => {
      const code = build('/** @jsx h */\nexport default <b x-class={{ on: 1 }} />;', [classic]);
      const h = (tag, { className }) => `${tag}.${className}`;
      expect(runModule(code, { globals: { h } }).default).toBe('b.on');
    });
  });

  describe('preset-typescript', () => {
    // Babel 8 elides imports only when asked.
    const eliding = [typescript, { onlyRemoveTypeImports: false }];
    const buildTsx = (code) => build(code, [automatic, eliding], { filename: 'App.tsx' });

    test('a typed component', () => {
      const source = APP.replace('useState({', 'useState<{ query: string }>({')
        .replace('row in rows', 'row in rows as Row[]')
        .replace('x-model={form.query}', 'x-model={form!.query}');
      expectToWork(runModule(buildTsx(`${source}\ninterface Row { id: number }`)).App);
    });

    test('generics and angle-bracket casts in a .ts file', () => {
      const source = 'export const same = <T>(value: T) => <T>value;';
      expect(runModule(build(source, [typescript], { filename: 'same.ts' })).same(1)).toBe(1);
    });

    test('type arguments of an element', () => {
      const source = 'const List = () => null; export default <List<string> x-if={true} x-class="a" />;';
      expect(runModule(buildTsx(source)).default.props).toEqual({ className: 'a' });
    });

    test('elides the imports that are types or shadowed by an alias, and no others', () => {
      const code = buildTsx(`
        import { Row } from './types';
        import { row } from './shadowed';
        import { rows, isOn } from './data';
        export default <b x-for={row in rows as Row[]} x-if={isOn} x-class={row} />;`);
      expect(code).not.toMatch(/\.\/types|\.\/shadowed/);
      const modules = { './data': { rows: ['a'], isOn: true } };
      expect(runModule(code, { modules }).default[0].props).toEqual({ className: 'a' });
    });
  });

  test('preset-flow', () => {
    const source = APP.replace('useState({', 'useState<{| query: string |}>({')
      .replace('row in rows', 'row in (rows: Array<Row>)')
      .replace('{ onRow }', '{ onRow }: { onRow: ?() => void }');
    expectToWork(runModule(build(`// @flow\n${source}\ntype Row = { id: number };`, [automatic, flow])).App);
  });

  describe('preset-env', () => {
    test.each([{ node: 'current' }, { ie: '11' }])('to CommonJS for %j', (targets) => {
      expectToWork(runScript(build(APP, [[env, { modules: 'commonjs' }], automatic], { targets })).App);
    });

    test('an alias shadows an import, and `this` survives the loss of arrows', () => {
      const source = `
        import { Component } from 'react';
        import { name } from './data';
        export class App extends Component {
          state = { names: [name] };
          render() {
            return <input x-for={name in this.state.names} aria-label="name" title={name} x-model={name} />;
          }
        }`;
      const code = build(source, [[env, { modules: 'commonjs' }], automatic], { targets: { ie: '11' } });
      render(createElement(runScript(code, { modules: { './data': { name: 'ant' } } }).App));
      type('name', 'bee');
      expect(screen.getByLabelText('name').title).toBe('bee');
    });
  });

  test.each(ORDERS)('%s react-refresh', (_, order) => {
    const plugins = order([require('react-refresh/babel'), { skipEnvCheck: true, emitFullSignatures: true }]);
    const sign = jest.fn();
    const globals = { $RefreshReg$: jest.fn(), $RefreshSig$: () => sign };
    const { App } = runModule(build(APP, [automatic], { plugins }), { globals });
    expect(globals.$RefreshReg$.mock.calls).toEqual([[App, 'App']]);
    expect(sign).toHaveBeenCalledWith(App, expect.stringContaining('useState{[form, setForm]'));
    expectToWork(App);
  });

  describe.each(ORDERS)('%s React Compiler', (_, order) => {
    function optimise(source = APP) {
      const events = [];
      const logger = { logEvent: (_filename, event) => events.push(event) };
      const plugins = order([
        require('babel-plugin-react-compiler'),
        { logger, panicThreshold: 'all_errors' },
      ]);
      const code = build(source, [automatic], { plugins });
      expect(events).toMatchObject([{ kind: 'CompileSuccess', fnName: 'App' }]);
      expect(code).toContain('react/compiler-runtime');
      return runModule(code).App;
    }

    test('the component renders and updates', () => expectToWork(optimise()));

    test.each(['text', 'checkbox'])('a %s field with a ref of its own is optimised', (kind) => {
      const App = optimise(`import { useRef, useState } from 'react';
        export function App() {
          const [value, setValue] = useState('');
          const field = useRef(null);
          return <input type="${kind}" ref={field} x-model={value} />;
        }`);
      expect(render(createElement(App)).container.firstChild.type).toBe(kind);
    });

    test('rows are not made again until what they read changes', () => {
      const App = optimise();
      const onRow = jest.fn();
      const { rerender } = render(createElement(App, { onRow }));
      rerender(createElement(App, { onRow }));
      expect(onRow).toHaveBeenCalledTimes(2);
      type('query', 'ant');
      expect(onRow).toHaveBeenCalledTimes(4);
    });
  });

  test("'use client' stays first", () => {
    for (const source of [APP, 'export default <b x-class={a} />;']) {
      const code = build(`'use client';\n${source}`, [automatic]);
      expect(code).toMatch(/^'use client';\s+import /);
    }
  });

  describe("sourceType: 'unambiguous'", () => {
    const options = { sourceType: 'unambiguous' };

    test('a script requires the runtime', () => {
      const source = `const { useState } = require('react');\n${COMPONENT}\nmodule.exports = App;`;
      expectToWork(runScript(build(source, [automatic], options)));
    });

    test('a module imports it', () => {
      const code = build(APP, [automatic], options);
      expect(code).not.toContain('require(');
      expectToWork(runModule(code).App);
    });
  });
});
