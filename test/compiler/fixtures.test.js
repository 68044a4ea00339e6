/** @jest-environment ./test/support/dom-environment.js */
import { CATALOGUE } from '../../src/compiler/index.ts';
import { listFixtures } from '../support/fixtures.js';
import { HOSTS } from '../support/hosts.js';
import { runsOf } from '../support/modes.js';
import { runFixture } from '../support/run-fixture.js';

const fixtures = listFixtures();

for (const fixture of fixtures) {
  describe(fixture.name, () => {
    for (const { name, host, modes } of runsOf(fixture)) test(name, () => runFixture(fixture, host, modes));
  });
}

test('every diagnostic has a fixture', () => {
  const covered = new Set(fixtures.map(({ error }) => error?.code));
  expect(Object.keys(CATALOGUE).filter((code) => !covered.has(code))).toEqual(
    // limits.test.js makes the inputs of the first two, which are large. React's JSX transforms refuse what 'joined-attributes'
    // is about. The others need a bundler or TypeScript.
    [
      'file-too-large',
      'too-deep',
      'not-compiled',
      'joined-attributes',
      'model-partial-object',
      'model-missing-array',
      'model-union-member',
      'model-convention',
      'model-option-type',
      'react-or-preact',
    ],
  );
});

describe.each(HOSTS)('the harness, with $name,', (host) => {
  const run = (source, expectations, modes) =>
    runFixture(
      {
        source,
        filename: `${process.cwd()}/input.jsx`,
        loadOptions: () => ({}),
        loadSteps: () => undefined,
        ...expectations,
      },
      host,
      modes,
    );

  test('fails each time on a warning that React prints only once', async () => {
    const source = 'export default () => <ul>{[1, 2].map((n) => <li>{n}</li>)}</ul>;';
    await expect(run(source)).rejects.toThrow('unique "key"');
    await expect(run(source)).rejects.toThrow('unique "key"');
  });

  test('fails on other HTML, a missing error and an unexpected one', async () => {
    const source = 'export default () => <p x-if={true} />;';
    await expect(run(source, { html: '' })).rejects.toThrow('<p></p>');
    await expect(run(source, { error: { code: 'bad-loop' } })).rejects.toThrow('no error');
    await expect(run('export default () => <p x-for={n in 1} key="k" />;')).rejects.toThrow('same key');
  });

  test('renders twice under StrictMode, and with the React that is asked for', async () => {
    const source = `import { version } from 'react';
      let renders = 0;
      export default () => <p>{parseInt(version)} {++renders}</p>;`;
    await run(source, { html: '<p>19 1</p>' });
    await run(source, { html: '<p>19 2</p>' }, ['strict']);
    await run(source, { html: '<p>18 2</p>' }, ['react18', 'strict']);
  });

  test.each([[['hydrate']], [['react18', 'hydrate']]])('fails on a mismatch under %j', async (modes) => {
    await expect(run('export default () => <p>{Math.random()}</p>;', {}, modes)).rejects.toThrow(/hydrat/i);
  });
});

const convention = (fields) => ({ models: { ui: { Switch: { prop: 'on', event: 'onFlip', ...fields } } } });

describe.each(HOSTS)('options, with $name:', (host) => {
  test.each([
    [{ prefx: 'v' }, 'prefx'],
    [{ prefix: 1 }, 'prefix'],
    [{ prefix: '' }, 'prefix'],
    [{ prefix: 'v-' }, 'prefix'],
    [{ prefix: 'a b' }, 'prefix'],
    [{ prefix: null }, 'prefix'],
    [{ runtime: true }, 'runtime'],
    [{ runtime: '' }, 'runtime'],
    [{ pragmaType: ['React'] }, 'pragmaType'],
    [{ models: 'antd' }, 'models'],
    [{ models: null }, 'models'],
    [{ models: [] }, 'models'],
    [{ models: { ui: ['Switch'] } }, 'models.ui'],
    [{ models: { ui: { Switch: 'checked' } } }, 'models.ui.Switch'],
    [{ models: { ui: { prop: 'checked', event: 'onChange' } } }, 'models.ui.prop'],
    [{ models: { ui: { Switch: { event: 'onChange' } } } }, 'models.ui.Switch.prop'],
    [{ models: { ui: { Switch: { prop: 'checked' } } } }, 'models.ui.Switch.event'],
    [convention({ prop: '' }), 'models.ui.Switch.prop'],
    [convention({ prop: 'a b' }), 'models.ui.Switch.prop'],
    [convention({ event: 1 }), 'models.ui.Switch.event'],
    [convention({ argument: -1 }), 'models.ui.Switch.argument'],
    [convention({ argument: 0.5 }), 'models.ui.Switch.argument'],
    [convention({ argument: '1' }), 'models.ui.Switch.argument'],
    [convention({ field: 1 }), 'models.ui.Switch.field'],
    [convention({ writes: 'no' }), 'models.ui.Switch.writes'],
    [{ models: { ui: { Switch: [] } } }, 'models.ui.Switch'],
    [{ models: { ui: { Switch: [{ prop: 'on' }] } } }, 'models.ui.Switch[0].event'],
    [convention({ evnt: 'onChange' }), 'models.ui.Switch.evnt'],
    [{ directives: 1 }, 'directives'],
  ])('%j is refused by name, even for a file with no directives', (options, name) => {
    expect(() => host.compile('export default 1;', 'input.jsx', options)).toThrow(`"${name}"`);
  });

  test('an undefined option takes its default', () => {
    const options = { prefix: undefined, models: undefined, runtime: undefined, pragmaType: undefined };
    const { code } = host.compile('export default <p x-for={n in 1} />;', 'input.jsx', options);
    expect(code).toContain('jsx-directives/runtime');
  });
});
