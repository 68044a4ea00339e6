/** @jest-environment ./test/support/dom-environment.js */
// A directive does not change what the libraries around it see.
import { createRequire } from 'node:module';
import babel from '@babel/core';
import plugin from '../../../src/hosts/babel/index.ts';
import { HOSTS } from '../../support/hosts.js';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';

const FOLDER = `${process.cwd()}/test/integration/libraries`;
const OPTIONS = { directives: [{ name: 'x-plain', source: `${FOLDER}/plain-directive.jsx` }] };

describe.each(HOSTS)('with $name,', (host) => {
  function mount(source, use) {
    const modules = createModules({
      compile: (code, filename) => host.compile(code, filename, OPTIONS).code,
    });
    return withPage(modules, (page) => use(page, modules.evaluate(source, `${FOLDER}/input.jsx`)));
  }

  test.each([
    '<button x-memo',
    '<button x-memo={[1]}',
    '<button x-plain',
    '<button x-plain x-memo x-show={true}',
    '<button x-on:click_once={() => {}}',
    '<button x-on:scrollend={() => {}}',
    '<Button x-show={true}',
  ])("%s /> is a trigger under Radix's asChild", (start) =>
    mount(
      `import { Collapsible } from 'radix-ui';
      export const seen = { clicks: 0, parent: { current: null }, own: { current: null } };
      const Button = (props) => <button {...props} />;
      export default () => (
        <Collapsible.Root>
          <Collapsible.Trigger asChild className="outer" ref={seen.parent}>
            ${start} className="own" ref={seen.own} onClick={() => seen.clicks++} />
          </Collapsible.Trigger>
          <Collapsible.Content>Open</Collapsible.Content>
        </Collapsible.Root>
      );`,
      async ({ render, $, user }, { default: App, seen }) => {
        render(App);
        await user.click($('button'));
        expect($('div').textContent).toBe('Open');
        expect($('button').getAttribute('aria-expanded')).toBe('true');
        expect($('button').className).toBe('outer own');
        expect(seen).toEqual({ clicks: 1, parent: { current: $('button') }, own: { current: $('button') } });
      },
    ),
  );

  test("MobX's observer tracks what is read under a custom directive", () =>
    mount(
      `import { observable, runInAction } from 'mobx';
      import { observer } from 'mobx-react-lite';
      const store = observable({ isAdmin: true });
      export const signOut = () => runInAction(() => (store.isAdmin = false));
      export default observer(() => <p x-plain><b x-if={store.isAdmin}>Secret</b></p>);`,
      async ({ render, $, act }, { default: App, signOut }) => {
        render(App);
        expect($('p').textContent).toBe('Secret');
        await act(async () => signOut());
        expect($('p').textContent).toBe('');
      },
    ));
});

/** The code after both plugins. */
function through(other, source) {
  const settings = { filename: `${FOLDER}/input.jsx`, configFile: false, parserOpts: { plugins: ['jsx'] } };
  const compiled = babel.transformSync(source, { ...settings, plugins: [plugin] }).code;
  return babel.transformSync(compiled, { ...settings, plugins: [other] }).code;
}

test("a directive on or around Lingui's <Trans> keeps the message's id, and one inside it is refused", () => {
  const macro = createRequire(`${FOLDER}/a.js`)('@lingui/babel-plugin-lingui-macro');
  const linguiConfig = createRequire(`${FOLDER}/a.js`)('@lingui/conf').makeConfig({ locales: ['en'] });
  const idOf = (jsx) =>
    /id: "(.*?)"/.exec(
      through([macro, { linguiConfig }], `import { Trans } from '@lingui/react/macro'; ${jsx}`),
    )[1];
  const id = idOf('<Trans>Hello <b>again</b></Trans>');
  expect(idOf('<Trans x-if={a}>Hello <b>again</b></Trans>')).toBe(id);
  expect(idOf('<Trans>Hello <b x-show={a} x-class={b}>again</b></Trans>')).toBe(id);
  expect(() => idOf('<Trans>Hello <b x-if={a}>again</b></Trans>')).toThrow('changes the id');
});

test('styled-jsx scopes elements with directives, and a directive on its style is refused', () => {
  const scoper = createRequire(`${FOLDER}/../frameworks/a.js`)('styled-jsx/babel');
  const page = (attribute) => `<p><b x-if={a} /><style jsx ${attribute}>{'b { color: red }'}</style></p>`;
  expect(through(scoper, page(''))).toMatch(/<b className=\{"jsx-\w+"\}.*b\.jsx-\w+/s);
  expect(() => through(scoper, page('x-if={a}'))).toThrow('lose their scope');
});
