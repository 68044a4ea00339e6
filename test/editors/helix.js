// Runs the Helix on PATH with the settings of docs/editor.md, in a terminal that tmux provides.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { createTrialProject, RENAMED, settingsIn, TYPO } from './project.js';

const project = createTrialProject({ '.helix/languages.toml': settingsIn('toml')[0] });
const tmux = (...args) =>
  execFileSync('tmux', ['-u', '-S', join(project.path, 'tmux'), ...args], { cwd: project.path }).toString();

async function typeAndSee(keys, text) {
  tmux('send-keys', ...keys);
  for (let tries = 0; tries < 120 && !tmux('capture-pane', '-p').includes(text); tries++)
    await setTimeout(500);
  const screen = tmux('capture-pane', '-p');
  assert.ok(screen.includes(text), `Expected "${text}" in\n${screen}`);
  return screen;
}

try {
  tmux('new-session', '-d', '-x', '160', '-y', '40', 'hx main.tsx:7:39');
  // The status line counts the errors.
  assert.match(await typeAndSee([], TYPO), /● 1 +1 sel/);
  await typeAndSee(['F', 'd', 'Space', 'k'], '(parameter) todo: Todo');
  await typeAndSee(['Space', 'r'], 'rename-to:');
  await typeAndSee(['C-u', 'task', 'Enter'], RENAMED);
  console.log('ok      Helix: the typo once and no false error; hover and rename work');
} finally {
  tmux('kill-server');
  project.remove();
}
