import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { planInit } from '../../../src/codemods/init/index.ts';
import { createFolder, ROOT } from '../../support/package.js';

const folders = [];
afterEach(() => folders.splice(0).forEach((folder) => folder.remove()));

const manifest = (more = {}, ...tools) =>
  JSON.stringify({
    dependencies: Object.fromEntries(['jsx-directives', ...tools].map((name) => [name, '1'])),
    ...more,
  });

/** Gives the new text of each changed file, and the obstacle of each tool that is not wired. */
function plan(folder) {
  const project = planInit(folder.path);
  const changes = project
    .changes()
    .map(({ file, code }) => [relative(folder.path, file.path).replaceAll('\\', '/'), code]);
  const obstacles = project.outcomes.flatMap(({ step, obstacle }) =>
    obstacle ? [[step.tool, obstacle]] : [],
  );
  return { changes: Object.fromEntries(changes), obstacles: Object.fromEntries(obstacles) };
}

/** Also makes sure that a second run would change nothing, and say the same. */
function init(files) {
  const folder = createFolder({ 'package.json': manifest(), 'jsx-directives.config.json': '{}', ...files });
  folders.push(folder);
  mkdirSync(join(folder.path, 'node_modules'), { recursive: true });
  if (!files['node_modules/typescript/package.json'])
    symlinkSync(
      join(ROOT, 'node_modules/typescript'),
      join(folder.path, 'node_modules/typescript'),
      'junction',
    );
  const first = plan(folder);
  folder.write(first.changes);
  expect(plan(folder)).toEqual({ changes: {}, obstacles: first.obstacles });
  return first;
}

// In these cases, «this» is the text that init adds.
const before = (marked) => marked.replace(/«[^]*?»/g, '');
const after = (marked) => marked.replace(/[«»]/g, '');

const VITE = `«\nimport jsxDirectives from 'jsx-directives/vite';»`;
const LINT = `«\nimport jsxDirectives from 'jsx-directives/eslint';»`;
const JEST = `«\nconst jsxDirectives = require('jsx-directives/jest');»`;
const EDITOR = '{ "name": "jsx-directives/typescript" }';

test.each([
  // React Router and TanStack Start
  [
    'vite.config.ts',
    `import { reactRouter } from 'a';${VITE}\nexport default defineConfig({ plugins: [«jsxDirectives(), »reactRouter()] });`,
  ],
  [
    'vite.config.ts',
    `import a from 'a'; // A${VITE}\nconst config = defineConfig({\n\tplugins: [ // All«\n\t\tjsxDirectives(),»\n\t\t// First\n\t\ttanstackStart(), // Why\n\t],\n});\nexport default config;`,
  ],
  [
    'vite.config.js',
    `import a from 'a';${VITE}\nexport default defineConfig(({ mode }) => {\n  const f = () => { return 1; };\n  return { base: f()«, plugins: [jsxDirectives()]» };\n});`,
  ],
  [
    'vite.config.mts',
    `import a from 'a';${VITE}\nconst plugins = [«jsxDirectives(), »...a];\nexport default { ...base, plugins } satisfies Config;`,
  ],
  [
    'vite.config.js',
    `import own from 'jsx-directives/vite';\nexport default { plugins: [«own(), »/* own(), */ a()] };`,
  ],
  [
    'vite.config.js',
    `import a from 'a';${VITE}\nexport default {\n  base: (a)«,» // Last«\n  plugins: [jsxDirectives()]»\n};`.replaceAll(
      '\n',
      '\r\n',
    ),
  ],
  [
    'astro.config.mjs',
    `import a from 'a';${VITE}\nexport default defineConfig({\n  integrations: [react()],«\n  vite: {\n    plugins: [jsxDirectives()]\n  },»\n});`,
  ],
  [
    'rsbuild.config.ts',
    `import a from "a"«\nimport jsxDirectives from "jsx-directives/rsbuild"»\nexport default defineConfig({ plugins: [«jsxDirectives()»] })`,
  ],
  [
    'webpack.config.js',
    `«const jsxDirectives = require('jsx-directives/webpack');\n\n»module.exports = { mode: 'none'«, plugins: [jsxDirectives()]» };`,
  ],
  [
    'next.config.js',
    `«const withJsxDirectives = require("jsx-directives/next");\n\n»/** @type {Config} */\nconst config = {};\nmodule.exports = «withJsxDirectives(»withMDX(config)«)»;`,
  ],
  ['.babelrc', `{\n  // Ours\n  presets: ['a']«,\n  "plugins": ["jsx-directives/babel"]»\n}`],
  [
    'babel.config.js',
    `module.exports = function (api) {\n  api.cache(true);\n  return { plugins: ['a'«, 'jsx-directives/babel'»] };\n};`,
  ],
  [
    'jest.config.js',
    `const nextJest = require('next/jest');${JEST}\nmodule.exports = «jsxDirectives.wrapConfig(»nextJest()({})«)»;`,
  ],
  [
    'jest.config.js',
    `const a = require('a');${JEST}\nmodule.exports = «jsxDirectives.wrapConfig(»{ transform: { 'jsx$': '@swc/jest' } }«)»;`,
  ],
  [
    'jest.config.json',
    `{ "transform": { "css$": "a", "jsx$": «["jsx-directives/jest", { "transformer": »"@swc/jest"« }]» } }`,
  ],
  ['eslint.config.js', `import a from 'a';${LINT}\nexport default [a«, jsxDirectives.configs.recommended»];`],
  [
    'eslint.config.js',
    `import a from 'a';${LINT}\nexport default tseslint.config(\n  a,\n  { projectService: true },«\n  jsxDirectives.configs['recommended-type-checked'],»\n);`,
  ],
  [
    'tsconfig.json',
    `{\n  "compilerOptions": {\n    "strict": true«,» /* Yes, */«\n    "plugins": [${EDITOR}]»\n  }\n}`,
  ],
  [
    'biome.json',
    `{ "extends": [], "linter": { "rules": { "complexity": { "a": "on"«, "noUselessFragments": "off", "noCommaOperator": "off"» } } } }`,
  ],
])('edits %s: %j', (file, marked) => {
  expect(init({ [file]: before(marked) }).changes).toEqual({ [file]: after(marked) });
});

test.each([
  ['Vite', 'vite.config.js', 'export default { plugins: makePlugins() };', 'not a plain list'],
  ['Vite', 'vite.config.js', 'export default { plugins: [], ...base };', 'may set "plugins"'],
  ['Vite', 'vite.config.js', 'export default mergeConfig(a, {});', 'computed'],
  ['Vite', 'vite.config.js', 'const c = {};\nc.plugins = [];\nexport default c;', 'computed'],
  ['Vite', 'vite.config.js', 'export default () => { if (a) return {}; return {}; };', 'computed'],
  ['Vite', 'vite.config.js', 'module.exports = {};\nmodule.exports.plugins = [];', 'one statement'],
  ['Vite', 'vite.config.js', 'export default {\n  a b };', 'syntax error at line 2'],
  ['Vite', 'vite.config.js', Buffer.from('// Caf\xe9', 'latin1'), 'not valid UTF-8'],
  ['Vite', 'vite.config.js', '', 'empty'],
  ['Next.js', 'next.config.js', 'export default function config() {}', 'declaration'],
  ['Jest', 'jest.config.js', `export default { preset: 'ts-jest' };`, 'chooses the transformer'],
  ['Jest', 'jest.config.js', 'export default {};', 'Babel, which is not wired'],
  ['ESLint', '.eslintrc.json', '{}', 'flat configuration'],
  ['Options', 'jsx-directives.config.json', '{ "prefix": 1 }', 'config.json:1:3'],
  ['Build', 'README.md', '', 'No configuration'],
  ['Package', 'package.json', '{}', 'does not list'],
])('leaves %s alone, given %s: %s', (tool, file, text, reason) => {
  const { changes, obstacles } = init({ [file]: text });
  expect(obstacles[tool]).toContain(reason);
  expect(changes).toEqual({});
});

test("gives a new Expo app Expo's preset, which its Jest preset uses too", () => {
  const { changes, obstacles } = init({
    'package.json': manifest({ jest: { preset: 'jest-expo' } }, 'expo'),
  });
  expect(changes['babel.config.js']).toContain(
    `presets: ['babel-preset-expo'],\n    plugins: ['jsx-directives/babel'],`,
  );
  expect(obstacles).toEqual({});
});

test("keeps the user's level and options for oxlint's no-unused-vars", () => {
  const rulesFrom = (rules) =>
    JSON.parse(init({ '.oxlintrc.json': JSON.stringify({ rules }) }).changes['.oxlintrc.json']).rules;
  expect(rulesFrom({ 'eslint/no-unused-vars': ['error', { args: 'none' }] })).toMatchObject({
    'eslint/no-unused-vars': ['error', { args: 'none', destructuredArrayIgnorePattern: '.' }],
    'jsx-directives/no-unused-array-bindings': ['error', { setters: true, args: 'none' }],
  });
  expect(rulesFrom({ 'no-unused-vars': 'off' })).not.toHaveProperty(
    'jsx-directives/no-unused-array-bindings',
  );
});

test("adds to the user's patterns, and to what an earlier init wrote", () => {
  const rules = {
    'no-unused-vars': ['warn', { destructuredArrayIgnorePattern: '.', varsIgnorePattern: '^skip' }],
  };
  const { changes } = init({
    '.oxlintrc.json': JSON.stringify({ jsPlugins: ['jsx-directives/eslint'], rules }),
  });
  const { varsIgnorePattern } = JSON.parse(changes['.oxlintrc.json']).rules['no-unused-vars'][1];
  expect(['skipped', 'setName', 'settings'].filter((name) => name.match(varsIgnorePattern))).toEqual([
    'skipped',
    'setName',
  ]);
});

test("takes the fix from Biome's rules for unused names, and turns none of them on", () => {
  const rulesFrom = (rules) =>
    JSON.parse(init({ 'biome.json': JSON.stringify({ linter: { rules } }) }).changes['biome.json']).linter
      .rules.correctness;
  expect(
    rulesFrom({ correctness: { noUnusedVariables: 'error', noUnusedFunctionParameters: 'off' } }),
  ).toEqual({
    noUnusedVariables: { level: 'error', fix: 'none' },
    noUnusedFunctionParameters: 'off',
  });
  expect(rulesFrom({ recommended: false })).toBeUndefined();
  expect(rulesFrom({ correctness: { recommended: false } })).toEqual({ recommended: false });
});

test('writes only what Biome 1 knows', () => {
  const { changes } = init({
    'biome.json': '{}',
    'node_modules/@biomejs/biome/package.json': '{ "version": "1.9.4" }',
  });
  expect(JSON.parse(changes['biome.json']).linter.rules).toEqual({
    complexity: { noUselessFragments: 'off' },
    style: { noCommaOperator: 'off' },
  });
});

test('follows oxlint where a base or an override turns no-unused-vars off', () => {
  const OURS = 'jsx-directives/no-unused-array-bindings';
  const off = { rules: { 'no-unused-vars': 'off' } };
  const configFrom = (own) =>
    JSON.parse(
      init({ '.oxlintrc.json': JSON.stringify(own), 'base.json': JSON.stringify(off) }).changes[
        '.oxlintrc.json'
      ],
    );
  const { rules } = configFrom({ extends: ['./base.json'] });
  expect([rules['no-unused-vars'], rules[OURS]]).toEqual(['off', undefined]);
  expect(configFrom({ overrides: [{ files: ['test/**'], ...off }] }).overrides[0].rules[OURS]).toBe('off');
});

test('adds the section for coding agents once to a file that has several names', () => {
  const folder = createFolder({ 'package.json': manifest(), 'CLAUDE.md': '# Rules\n' });
  folders.push(folder);
  symlinkSync('CLAUDE.md', join(folder.path, 'GEMINI.md'));
  expect(Object.keys(plan(folder).changes).filter((name) => name.endsWith('.md'))).toEqual(['CLAUDE.md']);
});

test("tells coding agents the syntax in the project's prefix, in each file that does not only lead to another", () => {
  const { changes } = init({
    'jsx-directives.config.json': '{ "prefix": "r" }',
    'AGENTS.md': '# Rules\r\n\r\nBe brief.',
    'CLAUDE.md': '@AGENTS.md\n',
    '.cursorrules': '',
  });
  expect(Object.keys(changes)).toEqual(['AGENTS.md', '.cursorrules']);
  expect(changes['AGENTS.md']).toMatch(/^# Rules\r\n\r\nBe brief.\r\n\r\n## JSX directives\r\n/);
  expect(changes['.cursorrules']).toMatch(
    /`r-for=[^]*`npx jsx-directives check`[^]*jsx-directives\/docs\/cheat-sheet.md/,
  );
  expect(changes['.cursorrules']).not.toContain('`x-');
});

describe('TypeScript', () => {
  const scriptsAfter = (scripts, files, ...tools) => {
    const result = init({ 'package.json': manifest({ scripts }, ...tools), 'tsconfig.json': '{}', ...files });
    const text = result.changes['package.json'];
    return { ...result, scripts: text && JSON.parse(text).scripts };
  };

  test('replaces tsc where it is a command', () => {
    expect(scriptsAfter({ a: 'tsc', b: 'a && npx tsc -b&&tsc-alias', c: 'vue-tsc' }).scripts).toEqual({
      a: 'jsx-directives check',
      b: 'a && npx jsx-directives check -b&&tsc-alias',
      c: 'vue-tsc',
    });
  });

  test.each([
    [{ a: 'tsc', b: 'concurrently "tsc -w" vite' }, '6.0.0', 'through another command'],
    [{ a: 'tsc' }, '5.4.0', 'needs TypeScript 5.9'],
    [{ a: 'tsc' }, '7.0.2', 'may emit files'],
  ])('leaves %j on %s', (given, version, reason) => {
    const { scripts, obstacles } = scriptsAfter(given, {
      'node_modules/typescript/package.json': JSON.stringify({ version }),
    });
    expect([scripts, obstacles['Type check']]).toEqual([undefined, expect.stringContaining(reason)]);
  });

  test('adds the editor plugin to the referenced projects with JSX, and hides no inherited plugin', () => {
    const { changes, obstacles } = init({
      'tsconfig.json':
        '{ "files": [], "references": [{ "path": "app" }, { "path": "node.json" }, { "path": "heir.json" }] }',
      'app/tsconfig.json': '{ "compilerOptions": { "jsx": "preserve" } }',
      'node.json': '{}',
      'heir.json': '{ "extends": "./base.json" }',
      'base.json': '{ "compilerOptions": { "plugins": [{ "name": "other" }] } }',
    });
    expect(Object.keys(changes)).toEqual(['app/tsconfig.json']);
    expect(obstacles.Editor).toContain('would replace the one in base.json');
  });

  test('puts check before every next build', () => {
    const { scripts, changes } = scriptsAfter(
      { a: 'gen && A=1 next build --webpack', b: 'next build' },
      {},
      'next',
    );
    const check = 'next typegen && jsx-directives check --noEmit';
    expect(scripts).toEqual({
      a: `gen && ${check} && A=1 next build --webpack`,
      b: `${check} && next build`,
    });
    expect(changes['next.config.mjs']).toContain('ignoreBuildErrors: true');
  });

  test.each([
    [{}, {}],
    [{ a: 'next build', b: 'dotenv -- next build' }, {}],
    [{ a: 'a || b && next build' }, {}],
    [{ a: 'next build' }, { 'node_modules/typescript/package.json': '{ "version": "5.4.0" }' }],
    [{ a: 'next build' }, { 'node_modules/next/package.json': '{ "version": "15.4.0" }' }],
    [{ a: 'next build' }, { 'next.config.mjs': 'export default { ...base };' }],
  ])("leaves Next.js's own check on, given %j and %j", (given, files) => {
    const { scripts, changes, obstacles } = scriptsAfter(given, files, 'next');
    expect(changes['next.config.mjs']).toMatch(/withJsxDirectives\((\{\}|\{ \.\.\.base \})\)/);
    expect([scripts, obstacles['Next.js type check']]).toEqual([undefined, expect.any(String)]);
  });
});
