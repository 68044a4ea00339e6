// An editable table of 1,000 rows and a long group of checkboxes, in Chromium, written in several ways.
import assert from 'node:assert/strict';
import babel from '@babel/core';
import { bundle } from './bundle.js';
import { atLeast, atMost, forReference, interleave, inTurn, median } from './measure.js';

const table = (rows, before = '') => `${before}
function App() {
  const [rows, setRows] = useState(() => Array.from({ length: 1000 }, (_, id) => ({ id, name: 'Row ' + id })));
  const [chosen, setChosen] = useState(0);
  useEffect(() => void Object.assign(api, { setRows, setChosen }), []);
  const remove = (id) => setRows(rows.filter((row) => row.id !== id));
  return <table><tbody>${rows}</tbody></table>;
}`;

const cells = (input, remove) =>
  `<td>{row.id}</td><td>${input}</td><td><button onClick={() => ${remove}}>Remove</button></td>`;
const INPUT = `<input value={row.name} onChange={({ target: { value } }) =>
  setRows((all) => all.map((each) => (each.id === row.id ? { ...each, name: value } : each)))} />`;
const withDirectives = (memo) =>
  table(
    `<tr x-for={row in rows} key={row.id} ${memo} x-class={{ on: row.id === chosen }}>${cells('<input x-model={row.name} />', 'remove(row.id)')}</tr>`,
  );

const TABLES = {
  auto: withDirectives('x-memo_auto'),
  plain: withDirectives(''),
  compiler: table(
    `{rows.map((row) => <tr key={row.id} className={row.id === chosen ? 'on' : ''}>${cells(INPUT, 'remove(row.id)')}</tr>)}`,
  ),
  tuned: table(
    '{rows.map((row) => <Row key={row.id} row={row} isOn={row.id === chosen} setRows={setRows} />)}',
    `const Row = memo(({ row, isOn, setRows }) =>
      <tr className={isOn ? 'on' : ''}>${cells(INPUT, 'setRows((all) => all.filter((each) => each.id !== row.id))')}</tr>);`,
  ),
};

const group = (count, first, boxes) => `const IDS = Array.from({ length: ${count} }, (_, id) => id);
function App() {
  const [ids, setIds] = useState(() => ${first}(IDS.filter((id) => id % 2)));
  return <p>${boxes}</p>;
}`;
const boundGroup = (count) =>
  group(count, '', '<input x-for={id in IDS} key={id} type="checkbox" value={id} x-model={ids} />');
const outside = (count) =>
  `const App = () => <p><b x-for={id in ${count}} x-on:click_outside={() => {}} /></p>;`;

const LISTS = {
  small: boundGroup(1000),
  large: boundGroup(10_000),
  byHand: group(
    10_000,
    'new Set',
    `{IDS.map((id) => <input key={id} type="checkbox" value={id} checked={ids.has(id)} onChange={() =>
      setIds((old) => { const next = new Set(old); if (!next.delete(id)) next.add(id); return next; })} />)}`,
  ),
};

// The page is not laid out, which would cost every version the same.
const DRIVER = `const api = {};
function mount() {
  const node = document.body.appendChild(document.createElement('div'));
  const root = createRoot(node);
  flushSync(() => root.render(<App />));
  return [node, () => (root.unmount(), node.remove())];
}
const [node] = mount();
const field = node.querySelectorAll('input')[500];
const change = (make) => flushSync(() => api.setRows(make));
let count = 0;
export const actions = {
  type() {
    Reflect.set(HTMLInputElement.prototype, 'value', String(++count), field);
    field.dispatchEvent(new Event('input', { bubbles: true }));
  },
  click: () => field.click(),
  choose: () => flushSync(() => api.setChosen(++count % 1000)),
  swap: () => change((rows) => rows.with(1, rows[2]).with(2, rows[1])),
  resize() {
    change((rows) => [...rows, { id: 1000 + ++count, name: 'New' }]);
    node.querySelector('tr:last-child button').click();
    flushSync(() => {});
  },
  mount: () => mount()[1](),
  page: () => node.innerText + [...node.querySelectorAll('input')].map((each) => each.defaultValue + each.checked) + node.querySelector('.on')?.rowIndex,
};`;

function script(name, app) {
  const source = `import { memo, useEffect, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    import { flushSync } from 'react-dom';
    ${app}
    ${DRIVER}`;
  const settings = {
    filename: 'a.jsx',
    configFile: false,
    parserOpts: { plugins: ['jsx'] },
    plugins: ['babel-plugin-react-compiler'],
  };
  const code = name === 'compiler' ? babel.transformSync(source, settings).code : source;
  assert.equal(code.includes('compiler-runtime'), name === 'compiler');
  return bundle(code, {
    external: [],
    define: { 'process.env.NODE_ENV': '"production"' },
    format: 'iife',
    globalName: name,
  });
}

export default async function tables() {
  const { launchBrowser } = await import('../test/browser/support.js');
  const browser = await launchBrowser();
  async function open(apps) {
    const page = await browser.newPage();
    await page.setContent('<body hidden>');
    for (const [name, app] of Object.entries(apps)) await page.addScriptTag({ content: script(name, app) });
    return page;
  }
  const time = (page, names, action) =>
    page.evaluate(`{ const median = ${median}, inTurn = ${inTurn};
      (${interleave})({ ${names.map((name) => `${name}: ${name}.actions.${action}`)} }, { rounds: 21, warmUp: 3, turnMs: 120 }) }`);
  try {
    const page = await open(TABLES);
    const names = Object.keys(TABLES);
    const pages = await page.evaluate(
      `[${names}].map(({ actions: a }) => (a.type(), a.choose(), a.swap(), a.resize(), a.page()))`,
    );
    assert.equal(new Set(pages).size, 1);
    const times = {};
    for (const action of ['type', 'choose', 'swap', 'resize', 'mount'])
      times[action] = await time(page, names, action);
    const { type, mount } = times;

    const click = await time(await open(LISTS), ['small', 'large', 'byHand'], 'click');
    const listen = await time(
      await open({ few: outside(1000), many: outside(10_000) }),
      ['few', 'many'],
      'mount',
    );
    return [
      atLeast(
        'A key in a table of 1,000 rows: times faster with `x-memo_auto` than with React Compiler',
        type.compiler / type.auto,
        3.5,
      ),
      atMost('The same ÷ hand-tuned `memo` rows', type.auto / type.tuned, 3),
      forReference('The time of that key', type.auto, ' ms'),
      ...Object.entries({
        choose: 'Choosing a row',
        swap: 'Swapping two',
        resize: 'Appending and removing one',
      }).map(([action, title]) =>
        forReference(`${title} ÷ hand-tuned rows`, times[action].auto / times[action].tuned),
      ),
      atMost('Mounting and unmounting the table ÷ plain `x-for`', mount.auto / mount.plain, 2),
      atMost(
        'A click among 10,000 bound checkboxes ÷ hand-written ones with a Set',
        click.large / click.byHand,
        3,
      ),
      atMost('The same ÷ one among 1,000', click.large / click.small, 25),
      atMost('Mounting 10,000 elements with `x-on:click_outside` ÷ 1,000', listen.many / listen.few, 25),
    ];
  } finally {
    await browser.close();
  }
}
