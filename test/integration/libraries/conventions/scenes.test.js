// Plays every scene in Chromium, and holds the table of conventions against the scenes.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { BUILT_IN_MODELS } from '../../../../src/compiler/features/model/conventions/index.ts';
import { transform } from '../../../../src/index.ts';
import { readShadcnModels } from '../../../../src/node/options/shadcn.ts';
import { useBrowser } from '../../../browser/support.js';
import { bindingsIn, createScenesProject, LIBRARIES, STYLES } from './support.js';

/** How long to wait for a page before a test fails. */
const PATIENCE = 20_000;

const BUILD = `import { build } from 'esbuild';
import directives from 'jsx-directives/esbuild';
await build({
  entryPoints: ['entry-*.js'],
  outdir: 'out',
  bundle: true,
  define: { 'process.env.NODE_ENV': '"development"' },
  // The same files as CommonJS, which would be a second copy of each component.
  alias: { 'antd/lib': 'antd/es' },
  plugins: [directives()],
});`;

const pageOf = (entry, hasStyles) => `<!doctype html><meta charset="utf-8">
${hasStyles ? `<link rel="stylesheet" href="out/${entry}.css">` : ''}
<style>* { transition-duration: 0s !important; animation-duration: 0s !important }</style>
<main style="margin: 100px; width: 600px; min-height: 20px"></main>
<script src="out/${entry}.js"></script>`;

// The names of the tests come from the scenes' files, so these are needed first.
const projects = Object.fromEntries(STYLES.map((style) => [style, createScenesProject(style)]));
afterAll(() => Promise.all(Object.values(projects).map((project) => project.remove())));

const shadcn = readShadcnModels(`${projects.radix.path}/components.json`);
const TABLE = { ...BUILT_IN_MODELS, ...shadcn };

/** The props that a directive gives a component, as code. */
function compile({ module, name }, directive) {
  const { code } = transform(
    `import * as Module from '${module}';
    export const scene = (v, setV) => <Module.${name} ${directive}={v} />;`,
    { filename: 'scene.jsx', models: shadcn },
  );
  return code.split(`<Module.${name} `)[1];
}

/** The library's entries in the table, and each of them again as a deep import. */
function entriesOf({ modules, deep, lacks }) {
  const entries = Object.entries(TABLE)
    .filter(([module]) => modules.test(module))
    .flatMap(([module, components]) =>
      Object.entries(components).map(([name, entry]) => ({
        module,
        name,
        props: [...new Set([entry].flat().map(({ prop }) => prop))],
      })),
    )
    .filter(({ name }) => name !== '*' && !lacks.includes(name));
  const deepEntries = entries.flatMap((entry) => {
    const [module, name] = (entry.module === entries[0].module && deep?.(...entry.name.split('.'))) || [];
    return module ? { ...entry, module, name } : [];
  });
  return [...entries, ...deepEntries];
}

const libraries = LIBRARIES.map((library, index) => {
  const project = projects[library.style];
  const bindings = library.files.flatMap((file) => bindingsIn(project.read(`${file}.tsx`)));
  return { ...library, project, entry: `entry-${index}`, bindings, entries: entriesOf(library) };
});

beforeAll(async () => {
  for (const { project, entry, files, hasStyles, entries } of libraries) {
    const modules = [...new Set(entries.map(({ module }) => module))];
    project.write({
      [`${entry}.html`]: pageOf(entry, hasStyles),
      [`${entry}.js`]: `import { createStage } from './stage.tsx';
        window.stage = createStage([${files.map((file) => `require('./${file}.tsx')`)}]);
        ${modules.map((module, index) => `import * as m${index} from '${module}';`).join('\n')}
        window.modules = { ${modules.map((module, index) => `'${module}': m${index}`)} };`,
    });
  }
  await Promise.all(
    Object.values(projects).map((project) => {
      project.write({ 'build.js': BUILD });
      return project.run(['node', 'build.js']);
    }),
  );
});

const newPage = useBrowser();

test('every module of the table belongs to a library', () => {
  const others = Object.keys(TABLE).filter(
    (module) => !LIBRARIES.some(({ modules }) => modules.test(module)),
  );
  // See test/browser/typing.test.js and react-native.test.js.
  expect(others).toEqual(['react-number-format', 'react-native']);
});

// These take `value` and `onChange` there, and Chakra 3 has some of the same names.
test.each([
  'CheckboxGroup',
  'Editable',
  'Input',
  'NumberInput',
  'PinInput',
  'RadioGroup',
  'Select',
  'Slider',
])("Chakra 2's %s keeps value and onChange", (name) => {
  expect(compile({ module: '@chakra-ui/react', name }, 'x-model')).toMatch(/^value=\{v\} .*\bonChange=/);
});

describe.each(libraries)('$name', ({ project, entry, modules, bindings, entries }) => {
  let page, problems;

  beforeAll(async () => {
    ({ page, problems } = await newPage());
    await page.goto(pathToFileURL(join(project.path, `${entry}.html`)).href);
  });
  // MUI's swipeable drawer causes this one by itself.
  afterEach(() =>
    expect(problems.splice(0).filter((text) => !/passive event listener/.test(text))).toEqual([]),
  );
  afterAll(() => page?.close());

  async function perform([method, selector, argument]) {
    const target = page.locator(selector).first();
    if (method === 'key') return page.keyboard.press(argument);
    if (method === 'setInputFiles')
      return target.setInputFiles({ name: argument, mimeType: 'text/plain', buffer: Buffer.from('text') });
    if (method === 'swipe') return swipe(argument);
    return target[method](argument);
  }

  async function swipe(distance) {
    const cdp = await page.context().newCDPSession(page);
    // Chromium would take the swipe for "go back".
    await cdp.send('Page.resetNavigationHistory');
    for (const [type, x] of [['touchStart', 5], ['touchMove', 50], ['touchMove', distance], ['touchEnd']])
      await cdp.send('Input.dispatchTouchEvent', { type, touchPoints: x ? [{ x, y: 300 }] : [] });
  }

  /** Waits until the state and the page are both at one end of the scene. */
  async function expectAt(end, script) {
    const read = async () => ({
      state: await page.evaluate(() => window.stage.state()),
      isFound: (await page.locator(script.shows ?? script.hides).count()) > 0,
    });
    const expected = { state: script[end], isFound: end === (script.shows ? 'to' : 'from') };
    const deadline = Date.now() + PATIENCE;
    let actual;
    while (JSON.stringify((actual = await read())) !== JSON.stringify(expected) && Date.now() < deadline)
      await page.waitForTimeout(10);
    expect(actual).toEqual(expected);
  }

  test('each scene has one x-model', async () => {
    expect(await page.evaluate(() => window.stage.count)).toBe(bindings.length);
  });

  test.each(bindings.map((binding, index) => ({ ...binding, index })))('$tag $directive', async (binding) => {
    await page.mouse.move(0, 0);
    const script = await page.evaluate((index) => window.stage.show(index), binding.index);
    const set = (end) => page.evaluate((end) => window.stage.set(end), end);
    await expectAt('from', script);
    for (const step of script.steps) await perform(step);
    await expectAt('to', script);

    const events = binding.module ? compile(binding, binding.directive).match(/ on\w+=/g) : [];
    if (events.length > 1) {
      for (const step of script.back) await perform(step);
      await expectAt('from', script);
      await set('to');
      await expectAt('to', script);
    }
    // A component that ignored the prop and kept a state of its own would have passed so far.
    await set('from');
    await expectAt('from', script);
  });

  test('every name in the table is a real export, and is bound as a scene binds that component', async () => {
    const bound = bindings.filter(({ module }) => entries.some((each) => each.module === module));
    // Names of one component get the same number.
    const numbers = await page.evaluate(
      (all) => {
        const components = all.map(({ module, name }) =>
          name.split('.').reduce((object, key) => object?.[key], window.modules[module]),
        );
        return components.map((component) => component && components.indexOf(component));
      },
      [...bound, ...entries],
    );
    const proof = (number, component, directive) =>
      `${number} ${compile(component, 'x-model')} ${compile(component, directive)}`;
    const proved = new Set(
      bound.map((binding, index) => proof(numbers[index] ?? 'none', binding, binding.directive)),
    );
    const unproved = entries.flatMap((each, index) =>
      each.props
        .filter((prop) => !proved.has(proof(numbers[bound.length + index], each, `x-model:${prop}`)))
        .map((prop) => `${each.module} ${each.name} ${prop}`),
    );
    expect(unproved).toEqual([]);
  });

  for (const [module, components] of Object.entries(TABLE)) {
    if (!modules.test(module) || !components['*']) continue;
    test('a scene names the value of a component that has no entry of its own', () => {
      const others = bindings.filter((each) => each.module === module && !components[each.name]);
      expect(others.map(({ directive }) => directive)).toContain('x-model:value');
    });
  }
});
