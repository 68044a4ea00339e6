/** @jest-environment jsdom */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { jest } from '@jest/globals';
import { render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { createElement } from 'react';
import { BABEL_7, plugin, runModule } from '../hosts/babel/support.js';
import { ROOT } from '../support/package.js';

const read = (name) => readFileSync(join(ROOT, 'examples/todo', name), 'utf8');
const { plugins, presets } = JSON.parse(read('.babelrc'));

function load(name, modules) {
  const { code } = BABEL_7.compile(read(name), { cwd: ROOT, plugins: [[plugin, plugins[0][1]]], presets });
  return runModule(code, { modules });
}

const { App } = load('src/App.jsx', { './controls.jsx': load('src/controls.jsx') });

const titles = () => screen.queryAllByLabelText('Title').map(({ value }) => value);
const button = (name) => screen.queryByRole('button', { name });
const status = () => document.querySelector('footer p')?.textContent;

let user, consoleError;
beforeEach(() => {
  user = userEvent.setup();
  consoleError = jest.spyOn(console, 'error');
});
afterEach(() => {
  const { calls } = consoleError.mock;
  consoleError.mockRestore();
  expect(calls).toEqual([]);
});

test('adds, finishes, clears and removes tasks', async () => {
  render(createElement(App));
  expect(screen.getByRole('list').textContent).toBe('Nothing to do yet.');
  expect(button('All')).toBeNull();

  await user.type(screen.getByLabelText('New task'), 'Buy milk{Enter} {Enter}Walk{Enter}');
  expect(titles()).toEqual(['Buy milk', 'Walk']);
  expect(status()).toBe('2 tasks left');
  expect(button('Clear finished')).toBeNull();

  await user.click(screen.getByLabelText('Finish Buy milk'));
  expect(screen.getAllByRole('listitem').map(({ className }) => className)).toEqual(['todo done', 'todo']);
  expect(status()).toBe('One task left');

  await user.click(button('Clear finished'));
  await user.click(screen.getByLabelText('Finish Walk'));
  expect([titles(), status()]).toEqual([['Walk'], 'All done!']);

  await user.click(button('Remove Walk'));
  expect([screen.getByRole('list').textContent, status()]).toEqual(['Nothing to do yet.', undefined]);
});

test('filters, searches and renames, without changing the given tasks', async () => {
  const initialTodos = ['Ant', 'Bee', 'Cow'].map((title, id) => Object.freeze({ id, title, done: id === 0 }));
  render(createElement(App, { initialTodos: Object.freeze(initialTodos) }));

  await user.click(button('Active'));
  expect(titles()).toEqual(['Bee', 'Cow']);
  expect([button('All').className, button('Active').className]).toEqual(['', 'selected']);

  await user.type(screen.getByLabelText('Search'), 'cow');
  await user.type(screen.getByLabelText('Title'), '{Backspace}d');
  expect(titles()).toEqual(['Cod']);

  await user.clear(screen.getByLabelText('Search'));
  await user.click(button('All'));
  expect(titles()).toEqual(['Ant', 'Bee', 'Cod']);
});

test('the script behind npm start shows the compiled code and its HTML', () => {
  const output = execFileSync(process.execPath, [join(ROOT, 'scripts/example.js')], { encoding: 'utf8' });
  const [code, html] = output.split('The HTML it renders');
  expect(code).toContain('asList(todos)');
  expect(code).not.toMatch(/\sx-\w+/);
  expect(html).toContain('<li class="todo done">');
});
