/** @jest-environment ./test/support/dom-environment.js */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { HOSTS } from '../support/hosts.js';
import { createModules } from '../support/modules.js';
import { withPage } from '../support/mount.js';

const vue = createRequire(new URL('../toolchains/vue/package.json', import.meta.url))('@vue/compiler-dom');
const host = HOSTS.find(({ name }) => name === 'transform');

const rows = readFileSync('docs/cheat-sheet.md', 'utf8')
  .split('\n')
  .map((line) => line.split('|').slice(1, -1))
  .filter((cells) => cells.length === 4 && cells[3].includes('`'))
  .map((cells) => cells.map((cell) => cell.trim().replace(/^`|`$/g, '')));

const app = (jsx) => `
  import { Fragment, useMemo, useState } from 'react';
  const isApple = false;
  const useClickOutside = (handler) => (element) => {
    const listener = (event) => element.contains(event.target) || handler(event);
    document.addEventListener('click', listener, true);
    return () => document.removeEventListener('click', listener, true);
  };
  const Panel = ({ open, onOpenChange }) => <button onClick={() => onOpenChange(!open)} />;
  const Card = ({ title }) => <header>{title}</header>;
  const List = ({ row }) => row('red');
  export default function App() {
    const [isOn, setIsOn] = useState(false);
    const [text, setText] = useState('');
    const [user, setUser] = useState({ name: '', id: 1 });
    const [saved, setSaved] = useState([]);
    const field = { name: 'isOn', state: { value: isOn }, handleChange: setIsOn, handleBlur() {} };
    const tags = isOn ? ['red', 'blue'] : [];
    const save = (event) => setSaved([...saved, event.type, event.defaultPrevented]);
    return <>
      ${jsx}
      <button id="text" onClick={() => setText(text + '!')} />
      <button id="on" onClick={() => setIsOn(!isOn)} />
      <output>{JSON.stringify({ isOn, text, user, saved })}</output>
    </>;
  }`;

/** What the page shows at first, and after each thing that a user can do to it. */
async function historyOf(jsx) {
  const modules = createModules({ compile: (source, filename) => host.compile(source, filename, {}).code });
  const history = [];
  await withPage(modules, ({ render, html, fireEvent, $, $$ }) => {
    // React mirrors a controlled field's value in an attribute, which no user sees.
    const note = () => history.push(html().replace(/ value="[^"]*"/g, ''));
    render(modules.evaluate(app(jsx), 'App.jsx').default);
    note();
    for (const field of $$('input:not([type])')) {
      fireEvent.change(field, { target: { value: ' a ' } });
      for (const key of ['a', 'Enter']) fireEvent.keyDown(field, { key });
      for (const ctrlKey of [false, true]) fireEvent.keyDown(field, { key: '/', ctrlKey });
    }
    if ($('form')) fireEvent.submit($('form'));
    for (const control of $$('button, [type=checkbox]')) {
      fireEvent.click(control);
      note();
    }
  });
  return history;
}

test.each(rows)('%s', async (_, plain, template, ours) => {
  expect(await historyOf(ours)).toEqual(await historyOf(plain));
  const problems = [];
  vue.compile(template, { prefixIdentifiers: true, onError: ({ message }) => problems.push(message) });
  expect(problems).toEqual([]);
});
