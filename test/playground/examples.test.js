/** @jest-environment ./test/support/dom-environment.js */
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { DIRECTIVES } from '../../src/compiler/index.ts';
import { HOSTS } from '../support/hosts.js';
import { createModules } from '../support/modules.js';
import { withPage } from '../support/mount.js';

const FOLDER = 'playground/src/examples';

// Jest cannot follow `?raw`.
const LOAD = `
  import { runnerImport } from 'vite';
  const { module } = await runnerImport('./${FOLDER}/index.ts');
  console.log(JSON.stringify(module.EXAMPLES));
`;
const EXAMPLES = JSON.parse(
  execFileSync(process.execPath, ['--input-type=module', '--eval', LOAD], { encoding: 'utf8' }),
);

const host = HOSTS.find(({ name }) => name === 'transform');
const tags = Object.keys(createModules().load('jsx-directives/tags'));
const allCode = EXAMPLES.map(({ project }) => project.code).join('\n');

test.each(DIRECTIVES.map(({ name }) => name))('x-%s has an example', (name) => {
  expect(allCode).toMatch(new RegExp(`<[A-Za-z][^<]*\\sx-${name}[\\s=:_>]`));
});

test.each(tags)('<%s> has an example', (name) => {
  expect(allCode).toMatch(new RegExp(`<${name}[\\s>]`));
});

test('every file is listed once, under its own name', () => {
  const files = readdirSync(FOLDER).filter((name) => /\.[jt]sx$/.test(name));
  expect(EXAMPLES.map(({ id, project }) => `${id}.${project.language}`).sort()).toEqual(files.sort());
});

test.each(EXAMPLES)('$id renders and answers the user, with no warning', async ({ id, project }) => {
  const filename = `${FOLDER}/${id}.${project.language}`;
  expect(project.code).toBe(readFileSync(filename, 'utf8'));
  for (const [, source] of project.code.matchAll(/ from '(.+)'/g)) {
    expect(['react', 'jsx-directives/tags']).toContain(source);
  }

  const { code } = host.compile(project.code, filename, project.options);

  const modules = createModules({ compile: () => code });
  await withPage(modules, ({ render, container, fireEvent, $$ }) => {
    render(modules.evaluate(project.code, filename).default);
    const before = container.textContent;
    for (const field of $$('input:not([type=checkbox], [type=radio]), select')) {
      fireEvent.change(field, { target: { value: field.lastElementChild?.value ?? '7' } });
    }
    for (const control of $$('button, [type=checkbox], [type=radio]')) fireEvent.click(control);
    expect(container.textContent).not.toBe(before);
  });
});
