/** @jest-environment ./test/support/dom-environment.js */
import { HOSTS } from '../support/hosts.js';
import { createModules } from '../support/modules.js';
import { renderOnServer, withPage } from '../support/mount.js';

const REACT_18 = 'test/toolchains/react18';

function load(reactFrom, component, jsx = '<Admin x-show={isShown} />') {
  const modules = createModules({
    reactFrom,
    compile: (code, name) => HOSTS[2].compile(code, name, {}).code,
  });
  const source = `import { Component, createContext, Suspense } from 'react';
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
  ['.', '() => "Secret"', undefined, 'it renders bare text'],
])('with the React of %s, development throws for %s', async (reactFrom, component, jsx, reason) => {
  const { modules, App } = load(reactFrom, component, jsx);
  const rendered = withPage(modules, (page) => {
    page.render(App, { isShown: false });
    throw new Error(`The page says: ${page.html()}`);
  });
  await expect(rendered).rejects.toThrow(`, as ${reason}`);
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

test.each(['.', REACT_18])(
  'with the React of %s, the server throws for what can take no style',
  (reactFrom) => {
    for (const tag of ['Admin value={1}', 'Suspense']) {
      const jsx = `<${tag} x-show={isShown}><b>Secret</b></${tag.split(' ')[0]}>`;
      const { modules, App } = load(reactFrom, 'createContext().Provider', jsx);
      expect(() => renderOnServer(modules, App)).toThrow('its style reaches no element');
      expect(renderOnServer(modules, () => App({ isShown: true }))).toContain('Secret');
    }
  },
);

describe.each(['.', REACT_18])('on hydration with the React of %s', (reactFrom) => {
  function hydrate(component, jsx, then = () => {}) {
    const [server, client] = [0, 1].map(() => load(reactFrom, component, jsx));
    return withPage(client.modules, (page) => {
      page.hydrate(client.App, renderOnServer(server.modules, server.App));
      then(page, client.App);
    });
  }

  test.each([
    ['() => <b>Secret</b>', undefined],
    ['() => <p>Secret<i x-show={false} /></p>', undefined],
    ['null', '<Suspense x-show={isShown}><p>Secret<i x-show={false} /></p></Suspense>'],
    ['(props) => <><i {...props} /><Suspense><b>Secret</b></Suspense></>', undefined],
    ['(props) => <b {...props} style={{ display: "flex" }}>Secret</b>', undefined],
    ['createContext().Provider', '<Admin value={1} x-show={isShown}><b>Secret</b></Admin>'],
    ['null', '<Suspense x-show={isShown}><b>Secret</b></Suspense>'],
  ])("development throws for %s, which the server's HTML shows", async (component, jsx) => {
    const hydrated = hydrate(component, jsx, (page) => {
      throw new Error(`The page says: ${page.html()}`);
    });
    await expect(hydrated).rejects.toThrow(
      "its style reaches no element, and so it shows in the server's HTML",
    );
  });

  test.each([
    '(props) => <b {...props}>Secret</b>',
    '({ style }) => <p><b style={{ top: 0, ...style }}>Secret</b></p>',
    '(props) => <b className="flex" {...props}>Secret</b>',
    '(props) => <Suspense><b {...props}>Secret</b></Suspense>',
  ])('%s is hidden, and can be shown', (component) =>
    hydrate(component, undefined, (page, App) => {
      expect(page.$('b').style.display).toBe('none');
      page.render(App, { isShown: true });
      expect(page.$('b').style.display).toBe('');
    }),
  );
});
