// One file, since loading the linters takes longer than running them.
import { transform } from 'jsx-directives';
import { listFixtures } from '../../support/fixtures.js';
import { RULE_CASES } from './rule-cases.js';
import { COMPONENT, SCOPES } from './stock-cases.js';
import { annotate, hooks, plugin, requireForEslint9, TOOLCHAINS, withoutMarks } from './toolchains.js';

const react = requireForEslint9('eslint-plugin-react');
const FIXTURES = listFixtures();
const REACT = [
  react.configs.flat.recommended,
  react.configs.flat['jsx-runtime'],
  { settings: { react: { version: '19' } }, rules: { 'react/prop-types': 'off' } },
];

describe.each(TOOLCHAINS)('$name', ({ major, isTypeScript, tester, lint, fix }) => {
  async function check(marked, ...configs) {
    const code = withoutMarks(marked);
    expect(annotate(code, await lint(code, ...configs))).toBe(marked);
  }

  for (const [name, cases] of Object.entries(RULE_CASES)) tester.run(name, plugin.rules[name], cases);

  test.each(Object.entries(SCOPES))('keeps the stock rules right about %s', async (_, marked) => {
    await check(`export default ${marked}`);
  });

  test('reports only real mistakes beside the React plugins', async () => {
    await check(COMPONENT, hooks.configs.flat.recommended, ...(major === '9' ? REACT : []));
  });

  test('does not count an alias as a use of the variable that it shadows', async () => {
    await check('const «no-unused-vars»a = 1; export default <b x-for={a in 3}>{a}</b>');
    await check('export default (a) => <b x-for={«no-shadow»a in a} key={a} />', {
      rules: { 'no-shadow': 2 },
    });
  });

  test('marks the setter in scope, and no other', async () => {
    await check(`import { useState } from 'react';
      const «no-unused-vars»setA = 1;
      export function A() {
        const [a, setA] = useState();
        return <input x-for={_ in 2} x-model_lazy={a} />;
      }`);
  });

  test('lets an attribute use an alias that is declared after it', async () => {
    await check('export default <b key={a} x-for={a in list} />', { rules: { 'no-use-before-define': 2 } });
  });

  test('does not suggest removing an alias', async () => {
    const [report, ...others] = await lint('export default <b x-for={a in 3} />');
    expect([report.message, report.suggestions, others]).toEqual([
      "'a' is defined but never used.",
      undefined,
      [],
    ]);
  });

  test('fixes strings into code that compiles as the intended code does', async () => {
    const fixed = await fix('export default <b x-for="a in list" x-if="a.ok" key={a} />');
    expect(transform(fixed).code).toBe(
      transform('export default <b x-for={a in list} x-if={a.ok} key={a} />').code,
    );
  });

  test('names a bad option', async () => {
    await expect(lint('', { settings: { 'jsx-directives': { prefx: 'y' } } })).rejects.toThrow(
      'no option "prefx"',
    );
  });

  if (isTypeScript) {
    test('tells types from aliases', async () => {
      await check('type T = 1; export default <b x-for={(T in list) as T[]} key={T} id={1 as typeof T} />');
    });
  }

  if (major === '9') {
    test('leaves eslint-plugin-react its real reports', async () => {
      await check(
        'export default <b x-for={Icon in 3} «no-unknown-property»clas="a"><Icon /><«jsx-no-undef»Icn /></b>',
        ...REACT,
        { rules: { 'no-undef': 'off' } },
      );
    });
  }

  test('lints the valid fixtures, and finds no error of its own', async () => {
    // The majors differ in their scope analysis, so the older one takes the files with aliases.
    const isWanted = (source) => major === '10' || /x-(for|let|slot)/.test(source);
    const fixtures = FIXTURES.filter(
      ({ error, filename, source }) =>
        !error && filename.endsWith('.tsx') === isTypeScript && isWanted(source),
    );
    const faults = [];
    for (const { name, source, loadOptions } of fixtures) {
      const options = await loadOptions();
      const configs = Object.keys(options).length > 0 ? [{ settings: { 'jsx-directives': options } }] : [];
      const messages = await lint(source, ...configs);
      const own = messages.filter(({ ruleId }) =>
        /\/(valid-directives|no-misspelled-directive)$/.test(ruleId),
      );
      if (own.length > 0) faults.push([name, own]);
    }
    expect(faults).toEqual([]);
  });
});

test('import and require give the same rules', async () => {
  const { default: imported } = await import('jsx-directives/eslint');
  expect(Object.keys(imported.rules)).toEqual(Object.keys(plugin.rules));
});
