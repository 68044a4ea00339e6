/** @jest-environment jsdom */
// Runs the bundle of examples/antd-form as a page does, on a fake clock.
import { jest } from '@jest/globals';
import { fireEvent, screen } from '@testing-library/dom';
import { captureConsole } from '../../support/console.js';
import { createProject } from '../support.js';

const DRAFT = 'sign-up-draft';
const LABELS = ['Username', 'Email', 'Password', 'I accept the terms'];

const wait = (ms) => jest.advanceTimersByTimeAsync(ms);
const field = (label) => screen.getByLabelText(label, { selector: 'input' });
const item = (label) => field(label).closest('.ant-form-item');
const statusOf = (label) =>
  /ant-form-item-(?:has|is)-(error|success|validating)/.exec(item(label).className)?.[1];
const errorOf = (label) =>
  document.getElementById(field(label).getAttribute('aria-describedby'))?.textContent;
const values = () => [
  ...LABELS.slice(0, 3).map((label) => field(label).value),
  field('Team').checked,
  field(LABELS[3]).checked,
];

async function enter(label, value) {
  fireEvent.change(field(label), { target: { value } });
  await wait(50);
}

async function click(text) {
  fireEvent.click(screen.getByText(text));
  await wait(50);
}

let startApp, output;

async function open(draft) {
  if (draft) sessionStorage.setItem(DRAFT, JSON.stringify(draft));
  document.body.innerHTML = '<main id="root"></main>';
  startApp();
  await wait(50);
}

beforeAll(async () => {
  const project = createProject('libraries');
  try {
    project.copy('examples/antd-form');
    project.node('run.js', '.');
    startApp = new Function(project.read('main.js'));
  } finally {
    await project.remove();
  }
  // What Ant Design needs and jsdom lacks.
  window.matchMedia = () => Object.assign(new EventTarget(), { matches: false });
  window.ResizeObserver = class {
    observe() {}
    unobserve() {}
    disconnect() {}
  };
  window.MessageChannel = class {
    port1 = {};
    port2 = { postMessage: () => setTimeout(() => this.port1.onmessage()) };
  };
  // jsdom would spend most of the run on parsing and matching its style sheets.
  for (const method of ['appendChild', 'insertBefore', 'removeChild'])
    document.head[method] = (style) => style;
  jest.spyOn(console, 'info').mockImplementation(() => {});
});
beforeEach(() => {
  jest.useFakeTimers();
  sessionStorage.clear();
  output = captureConsole();
});
afterEach(() => {
  jest.clearAllTimers();
  output.stop();
  expect(output.messages).toEqual([]);
});

test('shows the errors of a form, and submits it once they are mended', async () => {
  await open();
  expect([...document.querySelectorAll('.ant-form-item-required')].map((label) => label.textContent)).toEqual(
    LABELS.slice(0, 3),
  );
  expect(LABELS.filter(errorOf)).toEqual([]);

  await click('Create account');
  expect(LABELS.map(errorOf)).toEqual([
    'Choose a username.',
    'Enter your email address.',
    'Choose a password.',
    'Accept the terms to go on.',
  ]);

  await enter('Username', 'admin');
  await enter('Email', 'ada@');
  await enter('Password', 'short');
  await click('Create account');
  await wait(500);
  expect(LABELS.map(errorOf)).toEqual([
    'That username is taken.',
    'That is not an email address.',
    'Use at least 8 characters.',
    'Accept the terms to go on.',
  ]);
  expect(LABELS.map(statusOf)).toEqual(Array(4).fill('error'));

  await enter('Username', 'ada');
  await enter('Email', 'ada@example.com');
  await enter('Password', 'long enough');
  await click('Team');
  await click('I accept the terms');
  await wait(500);
  expect(LABELS.filter(errorOf)).toEqual([]);
  expect(LABELS.map(statusOf)).toEqual(Array(4).fill('success'));

  // An edit made while the slow check runs must not be submitted unchecked.
  await click('Create account');
  await enter('Email', 'ada@');
  await wait(500);
  expect(errorOf('Email')).toBe('That is not an email address.');
  await enter('Email', 'ada@example.com');

  await click('Create account');
  await wait(500);
  expect(document.body.textContent).toBe('Welcome, ada!ada@example.com is on the team plan.');
  expect(sessionStorage.getItem(DRAFT)).toBeNull();
});

test('load() fills the form, and reset() clears its values, errors and pending checks', async () => {
  await open({ username: 'grace', email: 'grace@example.com', plan: 'team' });
  expect(values()).toEqual(['grace', 'grace@example.com', '', true, false]);
  expect(LABELS.filter(statusOf)).toEqual([]);

  await enter('Password', 'short');
  await click('I accept the terms');
  await enter('Username', 'root');
  expect(LABELS.map(statusOf)).toEqual(['validating', undefined, 'error', 'success']);

  await click('Reset');
  await wait(500);
  expect(values()).toEqual(['', '', '', false, false]);
  expect([...LABELS.filter(statusOf), ...LABELS.filter(errorOf)]).toEqual([]);
});

test('a field is validating until the answer about its latest value comes', async () => {
  await open();
  await enter('Username', 'admin');
  await wait(200);
  await enter('Username', 'admin2');
  await wait(200);
  expect([statusOf('Username'), errorOf('Username')]).toEqual(['validating', undefined]);
  await wait(200);
  expect(statusOf('Username')).toBe('success');
});

test('debounce saves one draft after a pause', async () => {
  await open();
  const setItem = jest.spyOn(Storage.prototype, 'setItem');
  for (const email of ['a', 'ad', 'ada']) {
    await enter('Email', email);
    await wait(100);
  }
  expect(setItem).not.toHaveBeenCalled();
  await wait(1000);
  expect(setItem.mock.calls).toEqual([[DRAFT, '{"username":"","email":"ada","plan":"free"}']]);
  setItem.mockRestore();
});

test('stock tsc accepts the example', async () => {
  const project = createProject('libraries');
  try {
    project.copy('examples/antd-form');
    expect(await project.attempt(['typescript'])).toEqual({ status: 0, output: '' });
  } finally {
    await project.remove();
  }
});
