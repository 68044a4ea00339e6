/** @jest-environment ./test/support/dom-environment.js */
// What fixtures cannot show of tags, x-memo and x-slot: the output, counts of renders, servers and libraries.
import { transform } from '../../src/index.ts';
import { HOSTS } from '../support/hosts.js';
import { createModules } from '../support/modules.js';
import { renderOnServer, withPage } from '../support/mount.js';

const FILE = `${process.cwd()}/input.jsx`;

describe.each(HOSTS)('with $name,', (host) => {
  const compile = (source, filename = FILE) => host.compile(source, filename, {}).code;

  function mount(source, use) {
    const modules = createModules({ compile });
    return withPage(modules, (page) => use(page, modules.evaluate(source, FILE)));
  }

  test.each([
    ["import { If, Else } from 'jsx-directives/tags';", '<If when={a}>b<Else>c</Else></If>'],
    ["import * as T from 'jsx-directives/tags';", '<T.Switch><T.Case when={a}>b</T.Case></T.Switch>'],
    ["import { For } from 'jsx-directives/tags';", '<p />'],
    ["import 'jsx-directives/tags';", '<p />'],
  ])('nothing is left of %s', (statement, jsx) => {
    expect(compile(`${statement}\nexport default ${jsx};`)).not.toMatch(/jsx-directives|If|Switch|For/);
  });

  test('a Switch and an If from other packages stay components', () => {
    const code = compile(`import { Switch } from 'antd';
      import { If } from 'react-if';
      import { For } from 'jsx-directives/tags';
      export default <For of={a}>{() => <If when={b}><Switch value={c} /></If>}</For>;`);
    for (const kept of [/from ['"]antd/, /from ['"]react-if/, /jsx\(If, /, /jsx\(Switch, /])
      expect(code).toMatch(kept);
  });

  test('x-memo shares nothing between server requests', () => {
    const modules = createModules({ compile });
    const { default: App, request } = modules.evaluate(
      `export const request = {};
      export default () => <><p x-memo>{request.user}</p><b x-for={n in 1} x-memo={[n]}>{request.user}</b></>;`,
      FILE,
    );
    for (const user of ['Ann', 'Bob']) {
      request.user = user;
      expect(renderOnServer(modules, App)).toBe(`<p>${user}</p><b>${user}</b>`);
    }
  });

  test.each([
    '<Row x-for={row in rows} key={row.id} x-memo={[row]} id={note(row.id)} />',
    '<For of={rows}>{(row) => <Row key={row.id} x-memo={[row]} id={note(row.id)} />}</For>',
  ])('only new and changed rows render in %s', (loop) =>
    mount(
      `import { For } from 'jsx-directives/tags';
      export const log = [];
      const note = (id) => (log.push('evaluate ' + id), id);
      const Row = ({ id }) => (log.push('render ' + id), id);
      export default ({ rows }) => ${loop};`,
      ({ render, html }, { default: App, log }) => {
        const [a, b, c] = [{ id: 'a' }, { id: 'b' }, { id: 'c' }];
        const update = (...rows) => ((log.length = 0), render(App, { rows }), [html(), ...log]);
        update(a, b, c);
        expect(update(b, c)).toEqual(['bc']);
        expect(update(c, b)).toEqual(['cb']);
        expect(update(c, { ...b })).toEqual(['cb', 'evaluate b', 'render b']);
        expect(update(a, c)).toEqual(['ac', 'evaluate a', 'render a']);
      },
    ),
  );
});

test('a file with only look-alike tags is returned as it is', () => {
  const code = "import { If } from 'react-if'; // not jsx-directives/tags\nexport default <If when={a} />;";
  expect(transform(code)).toEqual({ code, map: null, warnings: [] });
});

describe('at run time,', () => {
  const modules = createModules();

  test.each(['If', 'ElseIf', 'Else', 'Switch', 'Case', 'Default', 'For', 'Empty'])(
    'an uncompiled <%s> says how to set up the compiler',
    (name) => {
      const Tag = modules.load('jsx-directives/tags')[name];
      expect(() => renderOnServer(modules, Tag)).toThrow(new RegExp(`^<${name}> .*"jsx-directives/babel"`));
    },
  );

  test('x-memo refuses dependencies that are no array', () => {
    const { Memo } = modules.load('jsx-directives/runtime/react');
    const App = () => modules.load('react').createElement(Memo, { site: {}, deps: 'ab', render: () => null });
    expect(() => renderOnServer(modules, App)).toThrow('x-memo={[a, b]}');
  });
});
