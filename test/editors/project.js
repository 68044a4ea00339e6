// What the trials of Neovim and Helix share: a project on TypeScript 7, and the settings that docs/editor.md gives.
import { chmodSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createProject, FILES, page } from '../integration/editor/project.js';
import { ROOT } from '../support/package.js';

export const TYPO = "Property 'nope' does not exist on type 'Todo'.";
export const RENAMED = '<p x-for={task in todos}>{task.nope}</p>';

export function settingsIn(language) {
  const blocks = readFileSync(join(ROOT, 'docs/editor.md'), 'utf8').split('```');
  return blocks
    .filter((block) => block.startsWith(`${language}\n`))
    .map((block) => block.slice(language.length));
}

/** Line 7 of its main.tsx has a loop with a typo. */
export function createTrialProject(files) {
  const main = page('<p x-for={todo in todos}>{todo.nope}</p>');
  const project = createProject('7.1', { ...FILES, 'package.json': '{}', 'main.tsx': main, ...files });
  // What npm does on an install.
  const cli = join(project.path, 'node_modules/jsx-directives/dist/cli.js');
  chmodSync(cli, 0o755);
  mkdirSync(join(project.path, 'node_modules/.bin'));
  symlinkSync(cli, join(project.path, 'node_modules/.bin/jsx-directives'));
  return project;
}
