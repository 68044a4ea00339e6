/** Bundles a file of pages/ and shows its exported components, one per test. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { HOSTS } from '../support/hosts.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const EMITTERS = ['Babel 7', 'transform'];

export const SETUPS = [
  { emitter: 'Babel 7', react: 19 },
  { emitter: 'transform', react: 19 },
  { emitter: 'transform', react: 18, reactFrom: 'test/toolchains/react18' },
];

/** Fields and dialogs differ between browsers, so their tests run in Firefox too. */
export const FIELD_SETUPS = [
  ...SETUPS.map((setup) => ({ ...setup, browser: 'Chromium' })),
  { emitter: 'transform', react: 19, browser: 'Firefox' },
];

async function bundle(file, { emitter, reactFrom = '.' }) {
  const host = HOSTS.find(({ name }) => name === emitter);
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as scenes from './${file}'; import { start } from './stage.jsx'; start(scenes);`,
      resolveDir: join(ROOT, 'test/browser/pages'),
    },
    nodePaths: [join(ROOT, 'test/integration/libraries/node_modules')],
    bundle: true,
    write: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [
      {
        name: 'directives',
        setup({ onLoad, onResolve, resolve }) {
          const resolveDir = join(ROOT, reactFrom);
          onLoad({ filter: /pages.[\w-]+\.jsx$/ }, ({ path }) => ({
            contents: host.compile(readFileSync(path, 'utf8'), path, {}).code,
          }));
          onResolve({ filter: /^jsx-directives\/runtime/ }, ({ path }) => ({
            path: join(ROOT, path.replace('jsx-directives/', ''), 'index.ts'),
          }));
          if (reactFrom === '.') return;
          onResolve({ filter: /^react(-dom)?($|\/)/ }, ({ path, kind, pluginData }) =>
            pluginData ? undefined : resolve(path, { kind, resolveDir, pluginData: true }),
          );
        },
      },
    ],
  });
  return outputFiles[0].text;
}

/** Call it in a `describe`. Anything that the page prints as an error or a warning fails the test. */
export function useScenes(newPage, file, setup) {
  let problems, cdp;
  const stage = {
    page: undefined,
    /** Mounts a scene afresh, and focuses its first text field. */
    async show(name, props) {
      await stage.page.evaluate((args) => window.show(...args), [name, props]);
    },
    type: (text) => stage.page.keyboard.type(text),
    async press(...keys) {
      for (const key of keys) await stage.page.keyboard.press(key);
    },
    blur: () => stage.page.click('#outside'),
    /** Replaces the scene's state by code, so the focus stays where it is. */
    set: (value) => stage.page.evaluate((value) => window.setModel(value), value),
    rerender: () => stage.page.evaluate(() => window.rerender()),
    model: () => stage.page.evaluate(() => window.model),
    log: () => stage.page.evaluate(() => window.log),
    /** The first text field, with the model. */
    read: () =>
      stage.page.evaluate(() => {
        const { value, selectionStart, validity } = document.querySelector('input, textarea');
        return { text: value, caret: selectionStart, isBad: validity.badInput, model: window.model };
      }),
    async paste(text) {
      await stage.page.evaluate((text) => {
        const fill = (event) => {
          event.clipboardData.setData('text/plain', text);
          event.preventDefault();
        };
        document.addEventListener('copy', fill, { once: true });
      }, text);
      await stage.press('ControlOrMeta+c', 'ControlOrMeta+v');
    },
    /** Shows each candidate in turn, as an input method does. */
    async compose(...candidates) {
      for (const text of candidates) {
        const end = text.length;
        await cdp.send('Input.imeSetComposition', { text, selectionStart: end, selectionEnd: end });
      }
    },
    /** Accepts a candidate with Enter, which reaches the page while the composition is still open. */
    async confirm(text) {
      const enter = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 };
      await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...enter });
      await cdp.send('Input.insertText', { text });
      await cdp.send('Input.dispatchKeyEvent', { type: 'keyUp', ...enter });
    },
  };

  beforeAll(async () => {
    const content = await bundle(file, setup);
    ({ page: stage.page, problems } = await newPage(setup.browser));
    if (setup.browser !== 'Firefox') cdp = await stage.page.context().newCDPSession(stage.page);
    await stage.page.setContent('<!doctype html><p id="outside">Outside</p><main></main>');
    await stage.page.addScriptTag({ content });
  });
  afterEach(() => expect(problems?.splice(0)).toEqual([]));
  afterAll(() => stage.page?.close());
  return stage;
}
