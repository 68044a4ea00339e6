// The fixes of other plugins must not change what a directive does.
import { plugin, requireForEslint9 } from './toolchains.js';

const { ESLint } = requireForEslint9('eslint');
const react = requireForEslint9('eslint-plugin-react');

async function lint(code, config) {
  const overrideConfig = [plugin.configs.recommended, { settings: { react: { version: '19' } } }, config];
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig, fix: true });
  const [{ output = code, messages }] = await eslint.lintText(code, { filePath: 'input.jsx' });
  return { output, messages };
}

const CODE = `export const A = ({ isAdmin, list }) => (
  <div>
    <Fragment x-if={isAdmin}><b>secret</b></Fragment>
    <React.Fragment x-else><b>a</b><b>b</b></React.Fragment>
    <Fragment x-for={n in 3}>{n}</Fragment>
    <p x-show={true} />
    <Fragment><i /></Fragment>
  </div>
);`;

test('a fragment with a directive is neither reported nor fixed, but a plain one still is', async () => {
  const rules = { 'react/jsx-no-useless-fragment': 'error' };
  expect(await lint(CODE, { plugins: { react }, rules })).toEqual({
    output: CODE.replace('<Fragment><i /></Fragment>', '<i />'),
    messages: [],
  });
});

test('under another processor, such a fragment is reported and still not fixed', async () => {
  const processor = { supportsAutofix: true, preprocess: (text) => [text], postprocess: (all) => all.flat() };
  const rules = { 'react/jsx-no-useless-fragment': 'warn' };
  const code = CODE.replace('<p x-show', '<Fragment x-if={a} key="a"><i /></Fragment><p x-show');
  const { output, messages } = await lint(code, { plugins: { react }, rules, processor });
  expect(output).toBe(code.replace('<Fragment><i /></Fragment>', '<i />'));
  const errors = messages.filter(({ severity }) => severity === 2);
  expect(errors.map(({ ruleId, line }) => [ruleId, line])).toEqual(
    [3, 4, 5].map((line) => ['jsx-directives/require-processor', line]),
  );
});

test('no fix of eslint-plugin-react drops a directive or its value', async () => {
  const directives = (code) => code.match(/x-\w+(=\{.*?\})?/g);
  const { output } = await lint(CODE, react.configs.flat.all);
  expect(output).not.toBe(CODE);
  expect(directives(output)).toEqual(directives(CODE));
});
