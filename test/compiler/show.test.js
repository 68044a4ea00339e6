/** @jest-environment ./test/support/dom-environment.js */
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate } from 'node:timers';
import { HOSTS } from '../support/hosts.js';
import { createModules } from '../support/modules.js';
import { renderOnServer, withPage } from '../support/mount.js';

const REACT_18 = 'test/toolchains/react18';

const OVERRIDES = '({ style }) => <p style={{ ...style, display: "flex" }}>Secret<Box x-show={false} /></p>';

const RECURSIVE =
  '({ style, isLeaf }) => isLeaf ? <i style={style} /> : <p>Secret<Admin isLeaf x-show={false} /></p>';

function load(reactFrom, component, jsx = '<Admin x-show={isShown} />') {
  const modules = createModules({
    reactFrom,
    compile: (code, name) => HOSTS[2].compile(code, name, {}).code,
  });
  const source = `import * as React from 'react';
    import { Component, createContext, forwardRef, lazy, memo, Suspense, useId, useState } from 'react';
    const Plain = () => <b>Secret</b>;
    const Box = (props) => <b {...props}>Secret</b>;
    const Theme = createContext();
    const Never = lazy(() => new Promise(() => {}));
    const loaded = (type) => lazy(() => ({ then: (resolve) => resolve({ default: type }) }));
    const Admin = ${component};
    class Boundary extends Component {
      state = {};
      static getDerivedStateFromError = (error) => ({ error });
      render() { return this.state.error?.message ?? this.props.children; }
    }
    export default ({ isShown }) => <Boundary>{${jsx}}</Boundary>;`;
  return { modules, App: modules.evaluate(source, `${process.cwd()}/input.jsx`).default };
}

test.each([
  [REACT_18, '() => <b>Secret</b>', undefined, 'its style reaches no element'],
  [REACT_18, 'null', '<Suspense x-show={isShown}><b>Secret</b></Suspense>', 'its style reaches no element'],
  [REACT_18, '() => <p>Secret<i x-show={false} /></p>', undefined, 'its style reaches no element'],
  [REACT_18, RECURSIVE, undefined, 'its style reaches no element'],
  [REACT_18, OVERRIDES, undefined, 'its style reaches no element'],
  ['.', '() => "Secret"', undefined, 'it renders bare text'],
])('with the React of %s, development throws for %s', async (reactFrom, component, jsx, reason) => {
  const { modules, App } = load(reactFrom, component, jsx);
  const rendered = withPage(modules, (page) => {
    page.render(App, { isShown: false });
    throw new Error(`The page says: ${page.html()}`);
  });
  await expect(rendered).rejects.toThrow(`, as ${reason}`);
});

// The style arrives, but not around all that there is to see.
const PARTLY_HIDDEN = [
  ['(props) => <label>Salary <input {...props} /></label>', '"Salary"'],
  ['(props) => <><Box {...props} /><p><Plain /></p></>', '"Secret"'],
  ['(props) => <p><Box {...props} /><i>{0}</i></p>', '"0"'],
  ['(props) => <p><img alt="" /><Box {...props} /></p>', '<img>'],
  ['(props) => <><Box {...props} /><input /></>', '<input>'],
  ['(props) => <><Box {...props} /><dialog open>Secret</dialog></>', '"Secret"'],
  ['(props) => <><Box {...props} /><p dangerouslySetInnerHTML={{ __html: "Secret" }} /></>', '<p>'],
  ['(props) => <Suspense fallback={<i>Loading</i>}><Never {...props} /></Suspense>', '"Loading"'],
];

const UNSEEN =
  '(props) => <div><Box {...props} /> <input type="hidden" /><input style={{ opacity: 0 }} /><dialog>Closed</dialog><i popover="auto">Closed</i><i hidden><img alt="" /></i></div>';

function mountHidden(reactFrom, component) {
  const { modules, App } = load(reactFrom, component);
  return withPage(modules, async (page) => {
    await page.act(async () => page.render(App, { isShown: false }));
    throw new Error(`The page says: ${page.html()}`);
  });
}

test.each(PARTLY_HIDDEN)('React 19 hides all of %s, and on React 18 it throws', async (component, shown) => {
  await expect(mountHidden('.', component)).rejects.toThrow(/says: <\w+ [^>]*style="display: ?none/);
  const asHtml = shown.replace('<', '&lt;').replace('>', '&gt;');
  await expect(mountHidden(REACT_18, component)).rejects.toThrow(`no element around ${asHtml}`);
});

test('React 18 has nothing against what cannot be seen beside the hidden element', () =>
  expect(mountHidden(REACT_18, UNSEEN)).rejects.toThrow(/says: <div><b style="display: ?none/));

describe('on React 18, content that mounts later', () => {
  const LATE = [
    (name) =>
      `((Late) => (props) => <Suspense fallback={<i />}><Late {...props} /></Suspense>)(lazy(async () => ({ default: ${name} })))`,
    (name) =>
      `(props) => { const [n, set] = useState(0); React.useEffect(() => { if (n < 3) set(n + 1); }); return n === 3 && <${name} {...props} />; }`,
  ];

  const mount = (component) => mountHidden(REACT_18, component);

  test.each(LATE)('is hidden or throws, %#', async (around) => {
    await expect(mount(around('Box'))).rejects.toThrow(/says: <b style="display: ?none/);
    await expect(mount(around('Plain'))).rejects.toThrow('its style reaches no element');
  });
});

test('development throws too if the ref of a component with _outside reaches no element', async () => {
  const { modules, App } = load('.', '() => <b />', '<Admin x-on:click_outside={() => {}} />');
  await expect(withPage(modules, (page) => page.render(App))).rejects.toThrow('passes its ref to none');
});

test.each(['.', REACT_18])("with the React of %s, the server's HTML is hidden already", (reactFrom) => {
  const htmlOf = (jsx) => {
    const { modules, App } = load(reactFrom, '(props) => <b {...props} />', jsx);
    return renderOnServer(modules, App);
  };
  expect(htmlOf()).toBe('<b style="display:none"></b>');
  expect(htmlOf('<b className="flex" x-show={isShown} />')).toMatch(/display ?:none !important/);
});

describe.each(['.', REACT_18])('a server with the React of %s', (reactFrom) => {
  function serve(component, jsx, isShown = false) {
    const { modules, App } = load(reactFrom, component, jsx);
    return renderOnServer(modules, () => App({ isShown }));
  }

  test.each([
    ['Plain', undefined],
    ['() => <p style={{ opacity: 0 }}>Secret</p>', undefined],
    ['() => <dialog>Secret</dialog>', undefined],
    ['() => <p>Secret<i x-show={false} /><Box x-show={false} /></p>', undefined],
    ['(props) => <b {...props} style={{ display: "flex" }}>Secret</b>', undefined],
    [OVERRIDES, undefined],
    [RECURSIVE, undefined],
    ['(props) => <Plain {...props} />', undefined],
    ['memo(forwardRef((props, ref) => <Plain />))', undefined],
    ['loaded(Plain)', undefined],
    ['loaded(() => new Set([<Plain key={1} />]))', undefined],
    ['class extends Component { render() { return <Plain />; } }', undefined],
    ['() => <Theme.Consumer>{() => <Plain />}</Theme.Consumer>', undefined],
    ['() => { const [n, set] = useState(0); if (n < 2) set(n + 1); return <p><Plain /></p>; }', undefined],
    ['() => <p>Secret<Suspense><Never /></Suspense></p>', undefined],
    ['(props) => <><i {...props} /><Suspense><b>Secret</b></Suspense></>', undefined],
    ['(props) => <p>Secret<Suspense><Plain {...props} /></Suspense></p>', undefined],
    ['(props) => <Suspense><Plain {...props} /></Suspense>', undefined],
    ['Theme.Provider', '<Admin value={1} x-show={isShown}><Plain /></Admin>'],
    ['null', '<Suspense x-show={isShown}><p>Secret<i x-show={false} /></p></Suspense>'],
    ['null', '<Suspense x-show={isShown} fallback={<i>Secret</i>}><Never /></Suspense>'],
  ])('throws in development for %s %s, which its HTML would show', (component, jsx) => {
    expect(() => serve(component, jsx)).toThrow(
      "its style reaches no element, and so it shows in the server's HTML",
    );
    expect(serve(component, jsx, true)).toContain('Secret');
  });

  test.each(PARTLY_HIDDEN)('throws for %s, whose HTML would show %s', (component, shown) => {
    expect(() => serve(component)).toThrow(
      `no element around ${shown}, and so it shows in the server's HTML`,
    );
  });

  test('throws for bare text', () => {
    expect(() => serve('(props) => <><i {...props} />{0}</>')).toThrow('it renders bare text');
  });

  test('has nothing against content that has the style and is still suspended', () => {
    expect(serve('(props) => <Suspense fallback={<i />}><Never {...props} /></Suspense>')).toContain('<i>');
  });

  const PASSING = [
    'Box',
    UNSEEN,
    '({ style }) => <p><b style={{ top: 0, ...style }}>Secret</b></p>',
    '({ style }) => <b style={{ display: style?.display }}>Secret</b>',
    '(props) => <b className="flex" {...props}>Secret</b>',
    '(props) => <><i id={useId()} />{[<Box key={1} id={useId()} {...props} />]}</>',
    '(props) => <Suspense><Box {...props} /></Suspense>',
    '(props) => <p><Suspense><Box {...props} /></Suspense></p>',
    '(props) => <Theme.Provider value={props}><p><Theme.Consumer>{Box}</Theme.Consumer></p></Theme.Provider>',
    '({ style }) => <Suspense><Theme.Consumer>{() => <Box style={style} />}</Theme.Consumer></Suspense>',
    '({ style }) => <><style /><b style={{ display: style?.display }}>Secret</b><i hidden /></>',
    '(props) => { const [n, set] = useState(0); if (!n) set(1); return n ? <Box {...props} /> : <i />; }',
    '({ style, isLeaf }) => isLeaf ? <i style={style} /> : <p><Admin isLeaf x-show={false} /><b style={style} /></p>',
    'loaded(memo(forwardRef((props, ref) => <Box {...props} />)))',
    'class extends Component { #Tag = Box; render() { const Tag = this.#Tag; return <Tag {...this.props} />; } }',
  ];

  test.each(PASSING)('hides %s, which hydrates and can be shown', (component) => {
    const [server, client] = [0, 1].map(() => load(reactFrom, component));
    return withPage(client.modules, (page) => {
      const html = renderOnServer(server.modules, server.App);
      expect(html).toMatch(/<b [^>]*style="(top:0;)?display:none"/);
      page.hydrate(client.App, html);
      expect(page.$('b').style.display).toBe('none');
      page.render(client.App, { isShown: true });
      expect(page.$('b').style.display).toBe('');
    });
  });

  test('has nothing against a component that renders nothing', () => {
    expect(serve('() => <Theme.Consumer>{() => [null, false]}</Theme.Consumer>')).toBe('');
    expect(serve('() => <Suspense />')).toBe('<!--$--><!--/$-->');
  });
});

describe('a server that streams', () => {
  // jsdom has none.
  beforeAll(() => void Object.assign(globalThis, { setImmediate }));

  function stream(component) {
    const { modules, App } = load('.', component);
    const { renderToPipeableStream } = modules.load('react-dom/server.node');
    return new Promise((resolve, onError) => {
      const { pipe } = renderToPipeableStream(modules.load('react').createElement(App), {
        onError,
        onAllReady: () => resolve(text(pipe(new PassThrough()))),
      });
    });
  }

  test.each([
    (name) => `lazy(async () => ({ default: ${name} }))`,
    (name) =>
      `((Late) => (props) => <p><Suspense><Late {...props} /></Suspense></p>)(lazy(async () => ({ default: ${name} })))`,
    (name) => `async (props) => <${name} {...props} />`,
    (name) => `(props) => <p>{Promise.resolve(<${name} {...props} />)}</p>`,
    (name) => `(props) => <>{loaded(<${name} {...props} />)}</>`,
    (name) =>
      `(props) => <><React.Activity mode="hidden"><Plain /></React.Activity><${name} {...props} /></>`,
  ])('waits for what suspends, %#', async (around) => {
    expect(await stream(around('Box'))).toContain('<b style="display:none">');
    await expect(stream(around('Plain'))).rejects.toThrow('its style reaches no element');
  });
});
