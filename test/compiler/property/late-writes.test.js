/** @jest-environment ./test/support/dom-environment.js */
// Handlers of any earlier render are called between changes to the list, and the state must follow a model kept by key.
import fc from 'fast-check';
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FILE = `${process.cwd()}/input.jsx`;
const SETTINGS = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 25),
};

const STATES = {
  useState: 'const [rows, setRows] = useState(app.first); app.set = setRows; return LOOP;',
  'another hook': 'const [rows, setRows] = useValue(); return LOOP;',
  props: 'const [rows, setRows] = useValue(); return <List x-model:rows={rows} />;',
};

const same = (rows) => rows;
const cell = '<Picker name={row.name} x-model={row.owner} />';

/** `wrap` makes the state from an array of rows, and `unwrap` takes it back. Only a row with a key survives a copy. */
const SHAPES = {
  keyed: { loop: cell.replace(' ', ' x-for={row in rows} key={row.name} '), survivesCopy: true },
  // With no key, a new row in the place of a removed one is that row, as it is to React.
  'not keyed, growing': { loop: cell.replace(' ', ' x-for={row in rows} '), without: 'remove' },
  'not keyed, shrinking': { loop: cell.replace(' ', ' x-for={row in rows} '), without: 'insert' },
  view: {
    loop: cell.replace(' ', ' x-for={row in rows.toReversed().slice(0, 3)} key={row.name} '),
    survivesCopy: true,
  },
  Set: {
    loop: cell.replace(' ', ' x-for={row in rows} key={row.name} '),
    wrap: (rows) => new Set(rows),
    unwrap: (set) => [...set],
    survivesCopy: true,
  },
  Map: {
    loop: cell.replace(' ', ' x-for={[, row] in rows} '),
    wrap: (rows) => new Map(rows.map((row) => [row.name, row])),
    unwrap: (map) => [...map.values()],
    survivesCopy: true,
  },
  nested: {
    loop: `<p x-for={group in rows} key={group.name}>${cell.replace(' ', ' x-for={row in group.rows} key={row.name} ')}</p>`,
    wrap: (rows) => rows.map((row) => ({ name: row.name, rows: [row] })),
    unwrap: (groups) => groups.flatMap(({ rows }) => rows),
    survivesCopy: true,
  },
};

const sourceOf = (state, loop) => `
  import { useState } from 'react';
  export const app = {};
  const Picker = ({ name, onChange }) => void app.handlers.push([name, onChange]);
  const List = ({ rows, onRowsChange }) => ${loop};
  function useValue() {
    const [value, set] = useState(app.first);
    app.set = set;
    return [value, (next) => set(() => next)];
  }
  function Inner() { ${state.replace('LOOP', () => loop).replace('return', 'app.rows = rows; return')} }
  export default ({ run }) => <Inner key={run} />;`;

const step = fc.record({
  kind: fc.constantFrom('write', 'write', 'write twice', 'insert', 'remove', 'move', 'copy'),
  a: fc.nat(1000),
  b: fc.nat(1000),
  isTransition: fc.boolean(),
});

const CASES = Object.keys(STATES).flatMap((state) => Object.keys(SHAPES).map((shape) => [state, shape]));

describe.each(HOSTS.filter(({ name }) => name !== 'Babel 8'))('with $name,', (host) => {
  test.each(CASES)('late writes to %s reach their rows: %s', (state, shape) => {
    const { loop, wrap = same, unwrap = same, survivesCopy, without } = SHAPES[shape];
    const modules = createModules({ compile: (code, filename) => host.compile(code, filename, {}).code });
    const { app, default: App } = modules.evaluate(sourceOf(STATES[state], loop), FILE);
    const { startTransition } = modules.load('react');
    let run = 0;
    let moved = 0;

    function check({ act, render }, steps) {
      let order = ['a', 'b', 'c'];
      const owners = new Map(order.map((name) => [name, '']));
      Object.assign(app, { first: wrap(order.map((name) => ({ name, owner: '' }))), handlers: [] });
      render(App, { run: ++run });

      function write(roll, value) {
        const [name, handler] = app.handlers[roll % app.handlers.length];
        if (order.includes(name)) owners.set(name, value);
        if (order.indexOf(name) !== 'abc'.indexOf(name)) moved++;
        handler(value);
      }

      for (const [index, { kind, a, b, isTransition }] of steps
        .filter((each) => each.kind !== without)
        .entries()) {
        const [from, to] = [a % (order.length || 1), b % (order.length + 1)];
        const change = {
          insert: (list, fresh) => list.toSpliced(to, 0, fresh),
          remove: (list) => list.toSpliced(from, 1),
          move: (list) => list.toSpliced(from, 1).toSpliced(to, 0, ...list.slice(from, from + 1)),
          copy: (list) => list.map((row) => (survivesCopy && row.name ? { ...row } : row)),
        }[kind];
        act(() => {
          if (!change) {
            write(a, `${index}`);
            return kind === 'write twice' ? write(b, `${index}+`) : undefined;
          }
          const fresh = { name: `new ${index}`, owner: '' };
          owners.set(fresh.name, '');
          order = change(order, fresh.name);
          const apply = () => app.set((rows) => wrap(change(unwrap(rows), fresh)));
          // Only useState can replay a write that overtakes a transition.
          if (!isTransition || state !== 'useState') return apply();
          startTransition(apply);
          write(b, `${index}!`);
        });
        expect(unwrap(app.rows)).toEqual(order.map((name) => ({ name, owner: owners.get(name) })));
      }
    }

    return withPage(
      modules,
      (page) => {
        fc.assert(
          fc.property(fc.array(step, { minLength: 5, maxLength: 14 }), (steps) => check(page, steps)),
          SETTINGS,
        );
        // Writes to rows that had stayed in place would prove nothing.
        expect(moved).toBeGreaterThan(SETTINGS.numRuns);
      },
      { isStrict: true },
    );
  });
});
