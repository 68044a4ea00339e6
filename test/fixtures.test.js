/** @jest-environment ./test/support/dom-environment.js */
import { CATALOGUE } from '../src/compiler/catalogue.ts';
import { listFixtures } from './support/fixtures.js';
import { HOSTS } from './support/hosts.js';
import { runFixture } from './support/run-fixture.js';

const fixtures = listFixtures();

for (const fixture of fixtures) {
  describe(fixture.name, () => {
    for (const host of HOSTS) test(host.name, () => runFixture(fixture, host));
  });
}

test('every diagnostic has a fixture', () => {
  // No directive takes an argument or a modifier yet.
  const unreachable = ['missing-argument', 'unknown-modifier', 'repeated-modifier'];
  const covered = new Set(
    fixtures.flatMap(({ error, warnings }) => error ?? warnings).map(({ code }) => code),
  );
  expect(Object.keys(CATALOGUE).filter((code) => !covered.has(code))).toEqual(unreachable);
});

describe.each(HOSTS)('the harness, with $name,', (host) => {
  const run = (source, expectations) =>
    runFixture(
      {
        source,
        filename: `${process.cwd()}/input.jsx`,
        warnings: [],
        loadOptions: () => ({}),
        loadSteps: () => undefined,
        ...expectations,
      },
      host,
    );

  test('fails each time on a warning that React prints only once', async () => {
    const source = 'export default () => <ul>{[1, 2].map((n) => <li>{n}</li>)}</ul>;';
    await expect(run(source)).rejects.toThrow('unique "key"');
    await expect(run(source)).rejects.toThrow('unique "key"');
  });

  test('fails on other HTML, a missing error and an unexpected warning', async () => {
    const source = 'export default () => <p x-if={true} />;';
    await expect(run(source, { html: '' })).rejects.toThrow('<p></p>');
    await expect(run(source, { error: { code: 'bad-loop' } })).rejects.toThrow('no error');
    await expect(run('export default () => <p x-for={n in 1} key="k" />;')).rejects.toThrow('constant-key');
  });
});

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
    [{ directives: 1 }, 'directives'],
  ])('%j is refused by name, even for a file with no directives', (options, name) => {
    expect(() => host.compile('export default 1;', 'input.jsx', options)).toThrow(`"${name}"`);
  });

  test('an undefined option takes its default', () => {
    const options = { prefix: undefined, runtime: undefined, pragmaType: undefined };
    const { code } = host.compile('export default <p x-for={n in 1} />;', 'input.jsx', options);
    expect(code).toContain('jsx-directives/runtime');
  });
});
