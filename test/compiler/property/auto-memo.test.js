/** @jest-environment ./test/support/dom-environment.js */
// x-memo_auto may change how often an element renders, and nothing else.
import babel from '@babel/core';
import fc from 'fast-check';
import plugin from '../../../src/hosts/babel/index.ts';
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const SAY = 'log.push([row.name, count, chosen, rows.length])';

const CELLS = [
  '{row.name}',
  '{count}',
  '{label(row)}',
  '{props.title}',
  '{form.note.length}',
  '<b x-class={{ on: row.id === chosen }} />',
  '<b x-if={[chosen].includes(row.id)} />',
  '<b x-if={row.id === chosen}>{count}</b><i x-else>{form.note}</i>',
  '<b x-show={count > row.id} />',
  '<input x-model={row.name} />',
  '<input x-model_trim_lazy={form.note} />',
  '<input x-model_lazy={[row.name, (name) => rename(row.id, name + count)]} />',
  '<input type="checkbox" value={row.id} x-model={form.ids} />',
  '<select x-model={chosen}><option x-for={id in 3} value={id} /></select>',
  '<Field x-model={row.name} />',
  `<button onClick={() => ${SAY}} />`,
  `<button x-on:click_stop={() => ${SAY}} />`,
  `<button x-on:click_outside={() => ${SAY}} />`,
  '<button onClick={bump} />',
  '<button onClick={count % 2 ? bump : undefined} />',
  '<button onClick={() => setChosen(row.id)} />',
  '<button onClick={() => setRows(rows.filter((each) => each !== row))} />',
  '<button onClick={() => setRows(rows.toReversed())} />',
  '<button onClick={() => setRows([{ id: 4 + count, name: "" }, ...rows.filter(({ id }) => id !== 4 + count)])} />',
  '<button x-for={n in row.id % 3} onClick={() => log.push([n, count])} />',
  '{[1, 2].map((n) => <button key={n} onClick={() => log.push([n, count])} />)}',
  '<Box onColor={count} />',
  `<Box extra={<button onClick={() => ${SAY}} />} />`,
  `<Box>{() => <button onClick={() => ${SAY}}>{chosen}</button>}</Box>`,
  `<Box><button x-slot:extra onClick={() => ${SAY}} /></Box>`,
  `<button x-memo_auto onClick={() => ${SAY}} />`,
  '<u x-let={{ twice: count * 2 }}><button onClick={() => log.push(twice)} /></u>',
];

const program = (cells, memo) =>
  `import { useState } from 'react';
  export const log = [];
  const Field = ({ value, onChange }) => <input value={value} onChange={onChange} />;
  const Box = ({ extra, onColor, children }) => <s title={onColor}>{extra}{children?.()}</s>;
  export default function App(props) {
    const [rows, setRows] = useState([1, 2, 3].map((id) => ({ id, name: '' })));
    const [form, setForm] = useState({ note: '', ids: [] });
    const [chosen, setChosen] = useState(1);
    const [count, setCount] = useState(0);
    const bump = () => setCount(count + 1);
    const label = (row) => row.id + count;
    const rename = (id, name) => setRows(rows.map((row) => (row.id === id ? { id, name } : row)));
    return <><button onClick={bump} /><p x-for={row in rows} key={row.id} x-memo_auto>${cells.join('')}</p><output>{JSON.stringify([rows, form])}</output></>;
  }`.replaceAll('x-memo_auto', memo);

const withCompiler = (code, filename) =>
  babel.transformSync(code, {
    filename,
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: [plugin, 'babel-plugin-react-compiler'],
  }).code;

async function play(source, edits, isCompiled) {
  const compile = (code, name) =>
    HOSTS[2].compile(isCompiled ? withCompiler(code, name) : code, name, {}).code;
  const modules = createModules({ compile });
  const pages = [];
  async function use({ render, $$, fireEvent, html }) {
    const { default: App, log } = modules.evaluate(source, `${process.cwd()}/input.jsx`);
    render(App, { title: 0 });
    for (const edit of edits) {
      const controls = $$('input, select, button');
      const node = controls[edit % controls.length];
      if (edit % 7 === 0) render(App, { title: edit });
      else if (node.matches('button, [type=checkbox]')) fireEvent.click(node);
      else {
        fireEvent.input(node, { target: { value: node.matches('select') ? 1 + (edit % 3) : `${edit} ` } });
        if (node.matches('select')) fireEvent.change(node);
        else if (edit % 2) fireEvent.focusOut(node);
      }
      pages.push([html(), $$('input, select').map(({ value, checked }) => [value, checked]), log.splice(0)]);
    }
  }
  await withPage(modules, use, { isStrict: true });
  return pages;
}

test('random edits give the same page and the same handler results as without it', async () => {
  const cells = fc.array(fc.constantFrom(...CELLS), { minLength: 2, maxLength: 6 });
  const edits = fc.array(fc.nat(1000), { minLength: 20, maxLength: 20 });
  await fc.assert(
    fc.asyncProperty(cells, edits, fc.boolean(), async (cells, edits, isCompiled) => {
      const expected = await play(program(cells, ''), edits, false);
      expect(await play(program(cells, 'x-memo_auto'), edits, isCompiled)).toEqual(expected);
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 1),
      numRuns: Number(process.env.PROPERTY_RUNS ?? 30),
      endOnFailure: true,
    },
  );
}, 600_000);
