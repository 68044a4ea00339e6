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

test('no fix of eslint-plugin-react drops a directive or its value', async () => {
  const directives = (code) => code.match(/x-\w+(=\{.*?\})?/g);
  const { output } = await lint(CODE, react.configs.flat.all);
  expect(output).not.toBe(CODE);
  expect(directives(output)).toEqual(directives(CODE));
});
