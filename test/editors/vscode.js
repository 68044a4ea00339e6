// Installs the .vsix in a real VS Code, and looks at what a user would see. An argument picks trials by their name.
import assert from 'node:assert/strict';
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { launchBrowser } from '../browser/support.js';
import { createProject, tsconfig, TYPESCRIPT } from '../integration/editor/project.js';
import { createFolder, ROOT } from '../support/package.js';
import { startCodeServer } from './code-server.js';
import { packStandIn } from './stand-in.js';

const APP = `import { useState } from 'react';

export function App({ pets, user }: { pets: { name: string }[]; user?: { id: number } }) {
  const [text, setText] = useState('');
  return (
    <ul>
      <li x-for={pet in pets}>{pet.name}</li>
      <li x-for={pet in pets}>{pet.nmae}</li>
      <li x-if={user}>{user.id}</li>
      <li x-esle />
      <input x-model={text} />
    </ul>
  );
}
`;
const RIGHT = [/Property 'nmae' does not exist/, /x-esle is no directive/];
const FALSE_ERROR = /Cannot find name 'pet'/;

const FILES = {
  'App.tsx': APP,
  'tsconfig.json': tsconfig({ directives: undefined }),
  // Loading our options runs this, which shows whether the project's code was run.
  'jsx-directives.config.json': JSON.stringify({ directives: ['./mark.cjs'] }),
  'mark.cjs': `require('node:fs').writeFileSync(__dirname + '/ran', ''); module.exports = { name: 'mark', source: './mark' };`,
};
const WITHOUT_ENTRY = {
  ...FILES,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { ...JSON.parse(tsconfig()).compilerOptions, plugins: [] },
  }),
};

const packages = createFolder();
const [ours, standIn] = ['ours.vsix', 'stand-in.vsix'].map((name) => join(packages.path, name));
packages.node(join(ROOT, 'editors/vscode/build.js'), ours);
await packStandIn(standIn);

const ON_SEVEN = { extensions: [ours, standIn], settings: { 'js/ts.experimental.useTsgo': true } };
const TRIALS = {
  'without the extension': { extensions: [], look: staysWrong },
  'bundled TypeScript': { files: WITHOUT_ENTRY, look: works },
  'bundled TypeScript, project on 7': { version: '7.0', look: works },
  'workspace TypeScript': {
    settings: { 'js/ts.tsdk.path': join(ROOT, TYPESCRIPT[5.9], 'lib') },
    look: works,
  },
  'TypeScript 7 in the editor': { ...ON_SEVEN, version: '7.1', look: works },
  'TypeScript 7 in the editor, project on 6': { ...ON_SEVEN, look: offersWayOut },
  'no package': { lacksPackage: true, look: staysWrong },
  'untrusted workspace': { files: WITHOUT_ENTRY, isTrusted: false, look: runsNothing },
};

/** Resolves to the last value that `read` gave: the first that `holds`, or the one after a minute. */
async function settled(read, holds) {
  for (let tries = 0; tries < 120 && !holds(await read()); tries++) await setTimeout(500);
  return read();
}

const problemsOf = (page) => page.locator('.markers-panel .marker-message-line').allInnerTexts();

async function hoverOnAlias(page) {
  await page.keyboard.press('Control+G');
  await page.keyboard.type('7:33\n');
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
  await setTimeout(1000);
  const text = await page.locator('.monaco-hover:visible').allInnerTexts();
  await page.keyboard.press('Escape');
  return text.join().replace(/\s+/g, ' ').trim();
}

async function works(page, project) {
  const problems = await settled(
    () => problemsOf(page),
    (all) => all.length === 2 && RIGHT[0].test(all[0]),
  );
  assert.equal(problems.length, 2, problems.join('\n'));
  RIGHT.forEach((pattern, index) => assert.match(problems[index], pattern));
  assert.equal(await page.locator('.squiggly-error').count(), RIGHT.length);
  assert.ok(existsSync(join(project.path, 'ran')));

  await page.locator('.view-line', { hasText: 'useState' }).first().click();
  assert.equal(await settled(() => hoverOnAlias(page), Boolean), '(parameter) pet: { name: string; }');

  await page.keyboard.press('F2');
  await page.locator('.rename-input:visible').fill('animal');
  await page.keyboard.press('Enter');
  await page.locator('.view-line', { hasText: /\{animal\sin\spets\}>\{animal\.name/ }).waitFor();

  await page.keyboard.press('Control+G');
  await page.keyboard.type('10:13\n');
  await setTimeout(2000);
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget', { hasText: 'Write x-else' }).waitFor();
  await page.keyboard.press('Enter');
  assert.equal(
    (
      await settled(
        () => problemsOf(page),
        (all) => all.length === 1,
      )
    ).length,
    1,
  );
  return 'the typo and the misspelling once each, no false error; hover, rename and the quick fix work';
}

async function staysWrong(page) {
  const problems = await settled(
    () => problemsOf(page),
    (all) => FALSE_ERROR.test(all),
  );
  assert.match(problems.join(), FALSE_ERROR);
  return `${problems.length} errors from TypeScript alone`;
}

async function offersWayOut(page) {
  await page.getByRole('button', { name: 'Use it in this workspace' }).waitFor();
  return 'a warning with a button';
}

async function runsNothing(page, project) {
  await page.locator('.view-line', { hasText: 'useState' }).first().click();
  const hover = await settled(
    () => hoverOnAlias(page),
    (text) => /any/.test(text),
  );
  assert.match(hover, /any/);
  assert.ok(!existsSync(join(project.path, 'ran')));
  return "TypeScript is running, and the project's code was not run";
}

const browser = await launchBrowser();
for (const [name, trial] of Object.entries(TRIALS).filter(([name]) => name.includes(process.argv[2] ?? ''))) {
  const { version = '6', files = FILES, extensions = [ours], isTrusted = true, lacksPackage, look } = trial;
  const project = createProject(version, files);
  if (lacksPackage) rmSync(join(project.path, 'node_modules/jsx-directives'), { recursive: true });
  const quiet = {
    'workbench.startupEditor': 'none',
    'security.workspace.trust.startupPrompt': 'never',
    'chat.disableAIFeatures': true,
    'js/ts.tsserver.automaticTypeAcquisition.enabled': false,
    'typescript.disableAutomaticTypeAcquisition': true,
  };
  const server = await startCodeServer({ extensions, isTrusted, settings: { ...quiet, ...trial.settings } });
  const page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.setDefaultTimeout(60_000);
  try {
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    );
    await page.goto(`${server.url}/?folder=${project.path}`);
    await page.getByRole('treeitem', { name: 'App.tsx' }).dblclick();
    await page.locator('.view-line', { hasText: 'useState' }).first().waitFor();
    await page.keyboard.press('Control+Shift+M');
    console.log(`ok      ${name}: ${await look(page, project)}`);
  } catch (error) {
    console.log(`FAILED  ${name}: ${error.message}`);
    process.exitCode = 1;
  } finally {
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });
    await page.close();
    await server.stop();
    project.remove();
  }
}
await browser.close();
packages.remove();
