import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/package.js';
import { configWith, snippetFiles, useProjects } from './support.js';

const createProject = useProjects('frameworks');

function createApp(files) {
  const project = createProject();
  cpSync(join(ROOT, 'examples/next/app'), join(project.path, 'app'), { recursive: true });
  project.write({ 'next.config.js': snippetFiles('Next.js')['next.config.js'], ...files });
  return project;
}

const mainOf = (project, page) =>
  /<main>.*<\/main>/s.exec(project.read(`.next/server/app/${page}.html`))[0].replaceAll('<!-- -->', '');

// A loader of the user's own, which like most cannot cope with directives.
const OWN_LOADER = `module.exports = (source) =>
  source.replace('OWN_RULE', /x-if/.test(source) ? 'too early' : 'own rule');`;

const FULL_CONFIG = `
  import { fileURLToPath } from 'node:url';
  import withJsxDirectives from 'jsx-directives/next';
  const loader = fileURLToPath(new URL('own-loader.cjs', import.meta.url));
  const raw = fileURLToPath(new URL('raw-loader.cjs', import.meta.url));
  export default withJsxDirectives(
    async () => ({
      reactCompiler: true,
      transpilePackages: ['badge'],
      turbopack: { rules: {
        'Own.jsx': { loaders: [loader] },
        'Raw.jsx': { loaders: [raw], as: '*.js' },
      } },
      webpack(config) {
        config.module.rules.push({ test: /Own\\.jsx$/, loader });
        config.module.rules.push({ test: /Raw\\.jsx$/, loader: raw });
        return config;
      },
    }),
    { directives: ['./directives.js'] },
  );`;

const EXTRAS = {
  'next.config.js': FULL_CONFIG,
  'own-loader.cjs': OWN_LOADER,
  'raw-loader.cjs': 'module.exports = (source) => `export default ${JSON.stringify(source)};`;',
  'app/more/Raw.jsx': '<b x-if={a} />',
  'directives.js': `export default { name: 'hint', source: () => './hint.js' };`,
  'hint.js': `export default function Hint({ Elm, props, options, next }) { return next(Elm, { ...props, title: options }); }`,
  'node_modules/badge/package.json': '{ "name": "badge", "version": "1.0.0", "main": "index.jsx" }',
  'node_modules/badge/index.jsx': 'export const Badge = () => <b x-for={n in 2}>{n}</b>;',
  'app/more/Own.jsx': `'use client';
    export function Own({ on }) { return <i x-if={on}>OWN_RULE</i>; }`,
  'app/more/page.js': `
    import { Badge } from 'badge';
    import { Own } from './Own.jsx';
    import raw from './Raw.jsx?raw';
    export default function Page() { return <main><Own on /><Badge /><u hint="Hi" />{raw}</main>; }`,
};

describe.each(['--turbopack', '--webpack'])('next build %s', (bundler) => {
  test("renders the example, beside the user's own rules and React Compiler", async () => {
    const project = createApp(EXTRAS);
    const output = await project.run(['next', 'build', bundler]);
    expect(output).not.toMatch(/Invalid next.config|Unrecognized key/);
    expect(mainOf(project, 'index')).toBe(
      '<main><h1>3 books</h1><ul>' +
        '<li class="done"><cite>Middlemarch</cite> finished</li>' +
        '<li class=""><cite>Moby-Dick</cite> started</li>' +
        '<li class=""><cite>Persuasion</cite> waiting</li></ul>' +
        '<section><input aria-label="Next book" value="Emma"/><p>Next up: Emma</p><button>Clear</button></section></main>',
    );
    expect(mainOf(project, 'more')).toBe(
      '<main><i>own rule</i><b>1</b><b>2</b><u title="Hi"></u>&lt;b x-if={a} /&gt;</main>',
    );
  });

  test("next build web uses web's settings, and x-show hides in a server component", async () => {
    const project = createProject({
      'web/package.json': '{ "type": "module" }',
      'web/jsx-directives.config.json': '{ "prefix": "r" }',
      'web/next.config.js': snippetFiles('Next.js')['next.config.js'],
      'web/app/layout.jsx': 'export default ({ children }) => <html><body>{children}</body></html>;',
      'web/app/page.jsx': `const Note = (props) => <b {...props} />;
        export default () => <main><p r-if={false} /><Note r-show={false} /><i className="a" r-show={false} /></main>;`,
    });
    await project.run(['next', 'build', 'web', bundler]);
    expect(project.read('web/.next/server/app/index.html')).toMatch(
      /<main><b style="display:none"><\/b><i class="a" style="display:none;display ?:none !important"><\/i><\/main>/,
    );
  });

  test('reports a compile error at its line, with the prefix of the configuration file', async () => {
    const project = createApp({
      ...configWith('r'),
      'app/page.jsx': 'export default function Page() {\n  return <main>\n    <p r-else />\n  </main>;\n}',
    });
    const { status, output } = await project.attempt(['next', 'build', bundler]);
    expect(status).not.toBe(0);
    expect(output).toContain('app/page.jsx:3:8: r-else has no r-if before it.');
    expect(output).toContain('> 3 |     <p r-else />');
    expect(output).not.toMatch(/^\s+at .*jsx-directives\/dist|not serializable/m);
  });
});

test('next dev throws for x-show on a server component whose style reaches no element', async () => {
  const page = (tag) => `import { Client } from '../client.jsx';
    const Passes = async (props) => <section><Client {...props} /></section>;
    const Ignores = async () => <section>Secret<Client x-show={false} /></section>;
    export default () => <main><${tag} x-show={false} /></main>;`;
  const project = createApp({
    'app/client.jsx': `'use client'; export const Client = (props) => <b {...props} />;`,
    'app/passes/page.jsx': page('Passes'),
    'app/ignores/page.jsx': page('Ignores'),
  });
  const server = project.start(['next', 'dev', '--hostname', '127.0.0.1', '--port', '0']);
  const [address] = await server.waitFor(/http:\/\/127\.0\.0\.1:\d+/);
  const htmlOf = async (path) => (await fetch(`${address}/${path}`)).text();
  expect(await htmlOf('passes')).toContain('<section><b style="display:none"></b></section>');
  expect(await htmlOf('ignores')).not.toContain('<section>');
  await server.waitFor(/x-show cannot hide <Ignores>, as its style reaches no element/);
  expect(server.output()).not.toContain('unique "key"');
});

describe('withJsxDirectives', () => {
  /** The value of an expression, or the message that it throws. */
  async function evaluate(expression) {
    const project = createProject({
      'probe.cjs': `
        const wrap = require('jsx-directives/next');
        (async () => ${expression})().catch((error) => error.message).then((value) => console.log(JSON.stringify(value)));`,
    });
    return JSON.parse(await project.run(['node', 'probe.cjs']));
  }

  test('keeps the form of the configuration, and adds nothing but its rules', async () => {
    const keys = ['basePath', 'turbopack', 'webpack'];
    expect(
      await evaluate(`[
        wrap({ basePath: '/a' }),
        wrap((phase) => ({ basePath: phase }))('/b'),
        await wrap(async (phase, { path }) => ({ basePath: path }))('', { path: '/c' }),
        await wrap(Promise.resolve({ basePath: '/d' })),
      ].map((config) => [config.basePath, Object.keys(config)])`),
    ).toEqual(['/a', '/b', '/c', '/d'].map((path) => [path, keys]));
  });

  test("keeps a user's rule that has the same glob", async () => {
    const rules = await evaluate(`{
      const [glob] = Object.keys(wrap().turbopack.rules);
      return wrap({ turbopack: { rules: { [glob]: { loaders: ['own'] } } } }).turbopack.rules[glob];
    }`);
    const ours = expect.objectContaining({ condition: expect.anything() });
    expect(rules).toEqual([ours, ours, { loaders: ['own'] }]);
  });

  const probe = (config, TURBOPACK, files) =>
    createProject({
      'probe.cjs': `console.log(Object.keys(require('jsx-directives/next')(${config})).join());`,
      ...files,
    }).attempt(['node', 'probe.cjs'], { TURBOPACK });

  test('warns of a webpack function that Turbopack would ignore unasked', async () => {
    expect((await probe('{ webpack() {} }', 'auto')).output).toContain('which Turbopack ignores');
    expect((await probe('{ webpack() {}, turbopack: {} }', 'auto')).output).not.toContain('Warning');
    expect((await probe('{ webpack() {} }', '1')).output).not.toContain('Warning');
  });

  test('on Next.js 15, serves webpack and refuses Turbopack', async () => {
    const files = { 'node_modules/next/package.json': '{ "version": "15.5.0" }' };
    expect(await probe('{}', undefined, files)).toEqual({ status: 0, output: 'webpack\n' });
    expect((await probe('{}', '1', files)).output).toContain('needs Next.js 16 for Turbopack');
  });

  test.each([
    [`{}, { directives: [{ name: 'a', source: () => 'a' }] }`, '"directives[0].source" must be JSON'],
    [`{}, { prefx: 'r' }`, 'has no option "prefx"'],
    [`{}, null`, 'must be an object'],
    [`'config'`, 'takes a Next.js configuration'],
  ])('refuses (%s)', async (args, message) => {
    expect(await evaluate(`wrap(${args})`)).toContain(message);
  });
});
