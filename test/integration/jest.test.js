import { configWith, snippetFiles, useProjects } from './support.js';

const createProject = useProjects('frameworks');

// The loop's source moves above its body, so lines are wrong unless the maps are composed.
const LIST = `export const List = ({ rows }) => (
  <p
    title={rows.length > 2 ? neverCalled() : undefined}
    x-class={{ row }}
    x-for={row in rows}
  >
    {row.toUpperCase()}
  </p>
);
`;

const testOf = (body) => `import { renderToStaticMarkup as render } from 'react-dom/server';
import { List } from './List.jsx';
${body}`;

const FILES = {
  'List.jsx': LIST,
  'list.test.jsx': testOf(`
    test('passes', () => expect(render(<List rows={['a']} />)).toBe('<p class="row">A</p>'));
    test('throws', () => render(<List rows={[null]} />));`),
};

const PAGE = snippetFiles('Jest')['jest.config.js'];
const BABEL = `['babel-jest', { presets: [['@babel/preset-react', { runtime: 'automatic' }]] }]`;
const withOptions = (options) => PAGE.replace('transformer: swc', options);
const asEsm = (config) => config.replace('export default {', `$& extensionsToTreatAsEsm: ['.jsx'],`);

const runJest = (project, args = [], env) =>
  project.attempt(['jest', '--runInBand', '--no-watchman', '--cacheDirectory=.cache', ...args], env);

test.each([
  ['@swc/jest', PAGE, ''],
  ['@swc/jest, as ES modules', asEsm(PAGE), '--experimental-vm-modules'],
  ['babel-jest, as ES modules', asEsm(withOptions(`transformer: ${BABEL}`)), '--experimental-vm-modules'],
])('failures and coverage have the original lines with %s', async (_, config, NODE_OPTIONS) => {
  const project = createProject({ ...FILES, 'jest.config.js': config });
  for (const args of [[], ['--coverage', '--coverageReporters=json']]) {
    const { output } = await runJest(project, args, { NODE_OPTIONS });
    expect(output).toContain('1 failed, 1 passed');
    expect(output).toContain('List.jsx:7:10');
    expect(output).toContain('>  7 |     {row.toUpperCase()}');
  }
  const coverage = JSON.parse(project.read('coverage/coverage-final.json'));
  const { branchMap, b } = coverage[`${project.path}/List.jsx`];
  const missed = Object.keys(b).flatMap((id) => branchMap[id].locations.filter((_, arm) => !b[id][arm]));
  expect(missed.map(({ start }) => start)).toEqual([{ line: 3, column: 29 }]);
});

test('reports an error at its line', async () => {
  const project = createProject({
    'jest.config.js': PAGE,
    'error.test.jsx': '\n<p x-else />;',
  });
  const { output } = await runJest(project);
  expect(output).toContain('error.test.jsx:2:4: x-else has no x-if before it.');
  expect(output.split('> 2 | <p x-else />;')).toHaveLength(2);
  expect(output).not.toContain('jsx-directives/dist');
});

test('the cache key covers the options, the version and the definitions', async () => {
  const project = createProject({
    'directives.cjs': `module.exports = { name: 'swap', source: 'a' };`,
    'key.cjs': `
      const options = { transformer: '@swc/jest', directives: ['./directives.cjs'], prefix: process.argv[2] };
      const context = { config: { rootDir: __dirname }, configString: '', instrument: false };
      require('jsx-directives/jest').createTransformer(options).then(async (transformer) => {
        const key = transformer.getCacheKey('', 'a.jsx', context);
        require('node:assert').equal(await transformer.getCacheKeyAsync('', 'a.jsx', context), key);
        console.log(key);
      });`,
  });
  const key = (prefix = 'x') => project.run(['node', 'key.cjs', prefix]);
  const keys = [await key(), await key('r')];
  expect(await key()).toBe(keys[0]);
  project.write({ 'directives.cjs': `module.exports = { name: 'swap', source: 'b' };` });
  keys.push(await key());
  const manifest = 'node_modules/jsx-directives/package.json';
  project.write({ [manifest]: JSON.stringify({ ...JSON.parse(project.read(manifest)), version: '99.0.0' }) });
  keys.push(await key());
  expect(new Set(keys).size).toBe(4);
});

test.each([
  [undefined, 'option "transformer" must be'],
  [`{ transformer: './missing.js' }`, 'Cannot find module "./missing.js"'],
  [`{ transformer: 'classnames' }`, 'is not a Jest transformer'],
  [
    `{ transformer: '@swc/jest', directives: [{ name: 'a', source() {} }] }`,
    '"directives[0].source" must be JSON',
  ],
])('refuses %s', async (options, message) => {
  const project = createProject({
    'create.cjs': `require('jsx-directives/jest').createTransformer(${options}).catch((error) => console.log(error.message));`,
  });
  expect(await project.run(['node', 'create.cjs'])).toContain(message);
});

const TO_COMMONJS = BABEL.replace(
  'presets: [',
  "$&['@babel/preset-env', { targets: { node: 'current' } }], ",
);

test.each(
  [
    ['babel-jest', withOptions(`transformer: ${TO_COMMONJS}`)],
    // Under Babel, not even plain JSX can run in the factory itself.
    ['@swc/jest', PAGE, 'heading();'],
    [
      'the Babel plugin',
      `export default { transform: { '\\\\.jsx$': ${TO_COMMONJS.replace('presets', "plugins: ['jsx-directives/babel'], presets")} } };`,
    ],
  ].map(([name, config, atOnce = '']) => [name, config, atOnce]),
)('directives work inside a jest.mock factory, with %s', async (_, config, atOnce) => {
  const project = createProject({
    'jest.config.js': config,
    'List.jsx': LIST,
    'mock.test.jsx': testOf(`
      jest.mock('./List.jsx', () => {
        const heading = () => <h1 x-for={n in 2}>{n}</h1>;
        ${atOnce}
        return { List: ({ rows }) => <>{heading()}<i x-for={row in rows} x-memo x-class={row} /></> };
      });
      test('renders', () => expect(render(<List rows={['a']} />)).toBe('<h1>1</h1><h1>2</h1><i class="a"></i>'));`),
  });
  expect((await runJest(project)).output).toContain('1 passed, 1 total');
});

const HIDING = {
  ...configWith('my'),
  'hide.test.jsx': `test('hides', () => expect(<p my-if={false} />).toBe(null));`,
};

test('follows the configuration file past the cache, and finds a transformer from <rootDir>', async () => {
  const project = createProject({
    'app/jest.config.js': withOptions(`transformer: ['<rootDir>/swc.cjs', { jsc }]`),
    'app/swc.cjs': `module.exports = require('@swc/jest');`,
    ...Object.fromEntries(Object.entries(HIDING).map(([name, text]) => [`app/${name}`, text])),
  });
  const run = async () => (await runJest(project, ['--config=app/jest.config.js'])).output;
  expect(await run()).toMatch(/Tests: +1 passed/);
  project.write({ 'app/jsx-directives.config.json': '{}' });
  expect(await run()).toMatch(/Tests: +1 failed/);
});

test('next/jest compiles directives, with the recipe that init writes', async () => {
  const project = createProject({
    ...HIDING,
    'package.json': '{ "type": "module", "dependencies": { "jsx-directives": "*", "next": "*" } }',
    'app/page.jsx': '',
    'jest.config.js': `import nextJest from 'next/jest.js';\nexport default nextJest({ dir: './' })({});`,
  });
  await project.run(['node', 'node_modules/jsx-directives/dist/cli.js', 'init']);
  expect((await runJest(project)).output).toMatch(/Tests: +1 passed/);
  project.write(snippetFiles('Jest with Next.js'));
  expect((await runJest(project)).output).toMatch(/Tests: +1 passed/);
});
