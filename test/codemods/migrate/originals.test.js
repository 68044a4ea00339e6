/** @jest-environment ./test/support/dom-environment.js */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import babel from '@babel/core';
import presetReact from '@babel/preset-react';
import { jest } from '@jest/globals';
import { captureConsole } from '../../support/console.js';
import { normaliseHtml } from '../../support/html.js';
import { withPage } from '../../support/mount.js';
import { ROOT } from '../../support/package.js';
import { compileWith, evaluateAll } from './evaluate.js';
import { listFixtures, migrateAll } from './fixtures.js';
import { DIFFERENT, SAME } from './programs.js';

const peer = createRequire(join(ROOT, 'test/toolchains/peers/package.json'));
const jsxPlus = (name) => peer(`babel-plugin-transform-jsx-${name}`);

const TOOLS = {
  'react-directives 1': {
    plugins: [peer('babel-plugin-react-directives-1')],
    runtime: 'babel-plugin-react-directives-1',
  },
  'react-directives 2': { plugins: [peer('babel-plugin-react-directives')] },
  'control-statements': {
    plugins: [peer('babel-plugin-jsx-control-statements')],
    dialect: 'control-statements',
  },
  'jsx-plus': {
    plugins: [
      ...['list', 'condition', 'memo', 'slot', 'class'].map(jsxPlus),
      [jsxPlus('fragment'), { moduleName: 'react' }],
    ],
    dialect: 'jsx-plus',
  },
};

/** The fixtures that an original cannot run, and why. */
const ONLY_OURS = {
  'control-statements/layout': 'It is TypeScript.',
  'control-statements/own-components': 'The original takes over a declared <If> too.',
};

const presets = [[presetReact.default ?? presetReact, { runtime: 'automatic' }]];

const compileOriginal =
  ({ plugins, runtime }) =>
  (source, filename) => {
    const settings = { filename, babelrc: false, configFile: false, browserslistConfigFile: false };
    const { code } = babel.transformSync(source, { ...settings, plugins, presets });
    // Version 1 is installed under another name.
    return runtime ? code.replaceAll('babel-plugin-react-directives/', `${runtime}/`) : code;
  };

/** The page after the first render and after each step. */
async function pagesOf(sources, main, compile, steps = []) {
  let modules, exports;
  try {
    ({ modules, exports } = evaluateAll(sources, main, compile));
  } catch (error) {
    if (error.name === 'CompileError') return [error.name];
    throw error;
  }
  const pages = [];
  await withPage(modules, (page) => {
    // Only pages are compared, and the originals cause warnings of their own.
    const output = captureConsole();
    try {
      for (const step of [{}, ...steps]) {
        if (typeof step === 'function') step(page);
        else page.render(exports.default, step);
        pages.push(page.html());
      }
    } catch (error) {
      pages.push(error.name);
    } finally {
      output.stop();
    }
  });
  return pages;
}

async function runBoth(tool, sources, main, steps) {
  const migrated = tool.dialect ? migrateAll(tool.dialect, sources) : { sources, problems: [] };
  expect(migrated.problems).toEqual([]);
  return {
    original: await pagesOf(sources, main, compileOriginal(tool), steps),
    ours: await pagesOf(migrated.sources, main, compileWith({}), steps),
  };
}

// react-directives 1 logs its warnings.
beforeAll(() => void jest.spyOn(console, 'log').mockImplementation(() => {}));

const MAIN = join(ROOT, 'test/codemods/migrate/program.jsx');

describe.each(Object.entries(TOOLS))('%s', (name, tool) => {
  const programs = (list) => list.filter(({ tools }) => tools.test(name));
  const run = ({ source, steps }) => runBoth(tool, new Map([[MAIN, source]]), MAIN, steps);

  for (const program of programs(SAME)) {
    test(`agrees on ${program.name}`, async () => {
      const { original, ours } = await run(program);
      expect(ours).toEqual(original);
      expect(ours.at(-1)).not.toMatch(/Error$/);
    });
  }

  for (const program of programs(DIFFERENT)) {
    test(`differs on ${program.name}`, async () => {
      const { original, ours } = await run(program);
      expect([original.at(-1), ours.at(-1)]).toEqual([program.original, program.ours]);
    });
  }

  for (const fixture of tool.dialect ? listFixtures(tool.dialect) : []) {
    if (!fixture.renders || `${name}/${fixture.name}` in ONLY_OURS) continue;
    test(`passes the fixture ${fixture.name} too`, async () => {
      const steps = await fixture.loadSteps();
      const { modules, exports } = evaluateAll(fixture.sources, fixture.filename, compileOriginal(tool));
      await withPage(modules, async (page) => {
        const output = captureConsole();
        try {
          const rerender = (props) => page.render(exports.default, props);
          rerender();
          if (fixture.html !== undefined) expect(page.html()).toBe(normaliseHtml(fixture.html));
          await steps?.(Object.assign(page, { rerender }));
        } finally {
          output.stop();
        }
      });
    });
  }
});
