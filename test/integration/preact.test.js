import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from '../../src/index.ts';
import { installPackage, pinned, ROOT } from '../support/package.js';
import { snippetFiles } from './support.js';

const BUILD = snippetFiles('Preact')['build.js'];
const WITH_COMPAT = BUILD.replace('bundle: true,', `$& alias: { react: 'preact/compat' },`);
const jsdom = join(ROOT, 'node_modules/jsdom');

let project;

// Outside the checkout, where React cannot be found.
beforeAll(() => {
  const versionOf = (name) =>
    JSON.parse(readFileSync(new URL(`frameworks/node_modules/${name}/package.json`, import.meta.url)))
      .version;
  const packages = ['preact', 'preact-render-to-string'].map((name) => `${name}@${versionOf(name)}`);
  project = installPackage([...packages, pinned('esbuild')]);
}, 600_000);

afterAll(() => project?.remove());

const app = (jsx) => `
  import { If, Else, For } from 'jsx-directives/tags';
  import { render } from 'preact';
  import { useState } from 'preact/hooks';
  const Pick = ({ label, onChange }) => <p onClick={() => onChange('picked')}>{label}</p>;
  const Box = (props) => <p {...props} />;
  const Late = ({ onChange }) => void (window.late ??= onChange);
  const Editor = ({ form, setForm }) => <><input x-model={form.name} /><Late x-model={form.size} /></>;
  function App() {
    const [form, setForm] = useState({ name: '', isOpen: false, size: 1, count: 0 });
    return <>${jsx}<output>{JSON.stringify(form)}</output></>;
  }
  render(<App />, document.body);`;

/** Builds and mounts the app, and gives what `steps` passes to `note`. */
function run(jsx, steps, build = BUILD) {
  project.write({
    'build.js': build,
    'src/main.jsx': app(jsx),
    'run.cjs': `
      const { window } = new (require(${JSON.stringify(jsdom)}).JSDOM)('', { runScripts: 'outside-only', pretendToBeVisual: true });
      window.eval(require('node:fs').readFileSync('dist/main.js', 'utf8'));
      const $ = (selector) => window.document.querySelector(selector);
      const notes = [];
      const note = async (read) => { await new Promise(setImmediate); notes.push(read()); };
      const model = () => JSON.parse($('output').textContent);
      const fire = (selector, type, props) =>
        Object.assign($(selector), props).dispatchEvent(new window.Event(type, { bubbles: true }));
      (async () => { ${steps}; console.log(JSON.stringify(notes)); window.close(); })();`,
  });
  project.node('build.js');
  return JSON.parse(project.node('run.cjs'));
}

test('the basic directives run with no React', () => {
  expect(existsSync(join(project.path, 'node_modules/react'))).toBe(false);
  const notes = run(
    `<main>
      <p x-if={form.count > 0}>some</p><p x-else>none</p>
      <b x-for={n in 2} x-class={{ on: n === form.count }}>{n}</b>
      <i x-show={form.count} x-let={{ twice: form.count * 2 }}>{twice}</i>
      <If when={form.count}>yes<Else>no</Else></If>
    </main>
    <button x-on:click_prevent={() => setForm({ ...form, count: 1 })} />`,
    `await note(() => $('main').innerHTML); $('button').click(); await note(() => $('main').innerHTML)`,
  );
  expect(notes.map((html) => html.replace(/ (class|style)=""/g, ''))).toEqual([
    '<p>none</p><b>1</b><b>2</b><i style="display: none;">0</i>no',
    '<p>some</p><b class="on">1</b><b>2</b><i>2</i>yes',
  ]);
});

test('x-model writes on each key, so that a render erases nothing', () => {
  const notes = run(
    `<input id="name" x-model={form.name} />
     <input id="open" type="checkbox" x-model={form.isOpen} />
     <input id="size" type="radio" value={2} x-model={form.size} />`,
    `fire('#name', 'input', { value: 'Ada' }); await note(() => model().name);
     $('#open').click(); await note(() => [model().isOpen, $('#name').value]);
     $('#size').click(); await note(() => model().size)`,
  );
  expect(notes).toEqual(['Ada', [true, 'Ada'], 2]);
});

test('tags that need a keyed fragment run with no React', () => {
  const jsx = `<main><If x-for={n in 2} when={n > 1}>b<Else>a</Else></If><For of={2}>{(n) => <>{n}</>}</For></main>`;
  expect(run(jsx, `await note(() => $('main').innerHTML)`)).toEqual(['ab12']);
});

test("x-on hears a custom element's own event", () => {
  const jsx = `<my-dial x-on:dial-turn={() => setForm({ ...form, count: 1 })} />`;
  expect(run(jsx, `fire('my-dial', 'dial-turn'); await note(() => model().count)`)).toEqual([1]);
});

test('a slider, a details and a component are bound with no React', () => {
  const notes = run(
    `<input type="range" x-model={form.size} /><details x-model={form.isOpen} />
     <Pick x-model={form.name}><b x-slot:label>Pick</b></Pick>`,
    `fire('input', 'change', { value: '7' }); await note(() => model().size);
     fire('details', 'toggle', { open: true }); await note(() => model().isOpen);
     $('b').click(); await note(() => model().name)`,
  );
  expect(notes).toEqual([7, true, 'picked']);
});

test("a late write to a prop's setter builds on the latest value, with no React", () => {
  const jsx = `<Editor form={form} setForm={setForm} />`;
  const notes = run(
    jsx,
    `fire('input', 'input', { value: 'Ada' }); await note(() => model().name); window.late(5); await note(model)`,
  );
  expect(notes).toEqual(['Ada', { name: 'Ada', isOpen: false, size: 5, count: 0 }]);
});

describe('x-show on a component', () => {
  const CATCH = `window.addEventListener('error', (event) => (event.preventDefault(), notes.push(event.message)));`;
  const toggle = `<button x-on:click={() => setForm({ ...form, isOpen: !form.isOpen })} />`;
  const clickTwice = `for (const _ of [1, 2]) { $('button').click(); await note(() => $('p').style.display); }`;
  const refusal = expect.stringContaining('x-show cannot hide <Pick>, as its style reaches no element');

  test('hides one that passes its style on', () => {
    expect(run(`${toggle}<Box x-show={form.isOpen} />`, CATCH + clickTwice)).toEqual(['', 'none']);
  });

  test('throws in development if the style reaches no element', () => {
    const notes = run(`${toggle}<Pick x-show={!form.isOpen} />`, CATCH + clickTwice);
    expect(notes).toEqual([refusal, '', '']);
  });

  test('does so though another element in it is hidden', () => {
    const notes = run(
      `${toggle}<Pick label={<i x-show={false} />} x-show={!form.isOpen} />`,
      CATCH + clickTwice,
    );
    expect(notes).toEqual([refusal, '', '']);
  });

  test('does so under preact/compat, in a file that imports React', () => {
    project.write({
      'src/other.jsx': `import 'react'; const Pick = () => <p><i x-show={false} /></p>; export default ({ isShown }) => <Pick x-show={isShown} />;`,
    });
    const jsx = `${toggle}{[require('./other.jsx').default].map((Other) => <Other isShown={!form.isOpen} />)}`;
    expect(run(jsx, CATCH + clickTwice, WITH_COMPAT)).toEqual([refusal, '', '']);
  });

  test('does so though a namesake in it is hidden', () => {
    project.write({
      'src/other.jsx': `export default function Pick({ style, isLeaf }) { return isLeaf ? <i style={style} /> : <p><Pick isLeaf x-show={false} /></p>; }`,
    });
    const jsx = `${toggle}{[require('./other.jsx').default].map((Pick) => <Pick x-show={!form.isOpen} />)}`;
    expect(run(jsx, CATCH + clickTwice)).toEqual([refusal, '', '']);
  });

  test('throws for a label that mounts beside the hidden element', () => {
    project.write({
      'src/other.jsx': `import { useState } from 'preact/hooks';
        export default function Field({ style }) { const [label, set] = useState(); window.mount = set; return <p>{label}<input style={style} /></p>; }`,
    });
    const jsx = `{[require('./other.jsx').default].map((Field) => <Field x-show={false} />)}`;
    const steps = `await note(() => 'before'); window.mount('Salary'); await note(() => 'after')`;
    const refused = expect.stringContaining('its style reaches no element around "Salary"');
    expect(run(jsx, CATCH + steps)).toEqual(['before', refused, 'after']);
  });

  test('throws for content that mounts later', () => {
    const later = `(() => (window.Later ??= () => { const [isOn, set] = useState(false); window.mount = set; return isOn && <p />; }))()`;
    const jsx = `{[${later}].map((Pick) => <Pick x-show={false} />)}`;
    const steps = `await note(() => 'before'); window.mount(true); await note(() => 'after')`;
    expect(run(jsx, CATCH + steps)).toEqual(['before', refusal, 'after']);
  });

  test('knows a style that is a string', () => {
    const jsx = `${toggle}<Box style="top: 0" x-show={form.isOpen} />`;
    expect(run(jsx, CATCH + clickTwice)).toEqual(['', 'none']);
  });

  test.each([
    ['without', BUILD, ''],
    ['with', WITH_COMPAT, `import 'react';`],
  ])('a server throws too, %s preact/compat', (_, build, head) => {
    project.write({
      'build.js': build,
      'src/main.jsx': `${head} import { render } from 'preact-render-to-string';
        const Box = (props) => <><p><b {...props} /></p></>;
        const Plain = () => <p>Secret<Box x-show={false} /></p>;
        const Tree = ({ style, isLeaf }) => isLeaf ? <i style={style} /> : <p><Tree isLeaf x-show={false} /></p>;
        const attempt = (element) => { try { return render(element()); } catch (error) { return error.message; } };
        const scenes = [() => <Box x-show={false} />, () => <Box style="top:0" x-show={false} />, () => <Plain x-show={false} />, () => <Tree x-show={false} />];
        console.log(JSON.stringify(scenes.map(attempt)));`,
    });
    project.node('build.js');
    expect(JSON.parse(project.node('dist/main.js'))).toEqual([
      '<p><b style="display:none;"></b></p>',
      expect.stringContaining('<p><b style="top:0;display:none'),
      expect.stringContaining('cannot hide <Plain>, as its style reaches no element'),
      expect.stringContaining('cannot hide <Tree>, as its style reaches no element'),
    ]);
  });

  test.each([BUILD, WITH_COMPAT])('a production build holds no check, %#', (build) => {
    const head = build === BUILD ? '' : `import 'react';`;
    const bundleOf = (config) => {
      project.write({ 'build.js': config, 'src/main.jsx': `${head} console.log(<A x-show={a} />);` });
      project.node('build.js');
      return readFileSync(join(project.path, 'dist/main.js'), 'utf8');
    };
    expect(bundleOf(build)).toContain('cannot hide');
    expect(bundleOf(build.replace('bundle: true,', '$& minify: true,'))).not.toContain('cannot hide');
  });

  test('needs no process.env', () => {
    const build = BUILD.replace(
      'bundle: true,',
      `$& define: { 'process.env.NODE_ENV': 'process.env.NODE_ENV' },`,
    );
    expect(run(`${toggle}<Box x-show={form.isOpen} />`, CATCH + clickTwice, build)).toEqual(['', 'none']);
    expect(readFileSync(join(project.path, 'dist/main.js'), 'utf8')).toContain('process.env.NODE_ENV');
  });
});

const NEED_REACT = [
  '<input id="name" x-model_trim={form.name} />',
  '<input id="count" type="number" x-model={form.count} />',
  '<select x-model={form.size}><option value={1} /><option value={2} /></select>',
  '<p x-memo>{form.name}</p>',
];

test.each(NEED_REACT)('%s needs React', (jsx) => {
  expect(() => run(jsx, '')).toThrow('Could not resolve "react"');
});

test.each([
  ['without', BUILD, ''],
  ['with', WITH_COMPAT, '<p x-memo />'],
])('x-on:dblclick %s preact/compat', (_, build, user) => {
  const jsx = `${user}<button x-on:dblclick={() => setForm({ ...form, count: 1 })} />`;
  expect(run(jsx, `fire('button', 'dblclick'); await note(() => model().count)`, build)).toEqual([1]);
});

test("a file that imports nothing is Preact's if its project lists Preact and no React", () => {
  project.write({
    'src/other.jsx': `export default ({ add }) => <p x-on:dblclick={add} x-on:focusin={add}><input /></p>;`,
  });
  const add = '() => setForm((old) => ({ ...old, count: old.count + 1 }))';
  const jsx = `{[require('./other.jsx').default].map((Other) => <Other add={${add}} />)}`;
  const steps = `fire('input', 'dblclick'); fire('input', 'focusin'); await note(() => model().count)`;
  expect(run(jsx, steps)).toEqual([2]);
});

test('in a project that lists both, a file must say whose event it means', () => {
  const manifest = readFileSync(join(project.path, 'package.json'), 'utf8');
  const jsx = `{[require('./other.jsx').default].map((Other) => <Other add={() => setForm({ ...form, count: 1 })} />)}`;
  const attempt = (head, event) => {
    project.write({ 'src/other.jsx': `${head}\nexport default ({ add }) => <p x-on:${event}={add} />;` });
    return run(jsx, `fire('p', '${event}'); await note(() => model().count)`);
  };
  project.write({ 'package.json': manifest.replace('"preact":', '"react": "*", $&') });
  try {
    expect(attempt('', 'click')).toEqual([1]);
    for (const event of ['dblclick', 'focusin', 'focusout']) {
      expect(() => attempt('', event)).toThrow(/other\.jsx:2:31.*react-or-preact/);
      expect(attempt(`import 'preact';`, event)).toEqual([1]);
    }
  } finally {
    project.write({ 'package.json': manifest });
  }
});

test('the rest work with preact/compat, on each key', () => {
  const notes = run(
    NEED_REACT.join(''),
    `fire('#name', 'input', { value: 'Ada ' }); await note(() => [model().name, $('#name').value, $('p').textContent]);
     fire('#count', 'input', { value: '3' }); await note(() => model().count);
     fire('select', 'change', { selectedIndex: 1 }); await note(() => model().size)`,
    WITH_COMPAT,
  );
  expect(notes).toEqual([['Ada', 'Ada ', ''], 3, 2]);
});

test.each([
  ['@preact/signals', 'preact'],
  ['@preact/signals-react', 'react'],
])('a file that imports %s is one of %s', (module, library) => {
  const source = `import '${module}'; import { If } from 'jsx-directives/tags'; <If key="a" when={a} />;`;
  expect(transform(source).code).toContain(`from "${library}"`);
});
