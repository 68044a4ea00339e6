import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformSync } from '@swc/core';
import { preferDirectives } from '../../../src/hosts/eslint/rules/prefer-directives.ts';
import { transform } from '../../../src/index.ts';
import { createModules } from '../../support/modules.js';
import { createFolder, ROOT } from '../../support/package.js';

const MAJORS = [
  ['ESLint 10', '.'],
  ['ESLint 9', 'test/toolchains/eslint9'],
].map(([name, folder]) => [name, createRequire(join(ROOT, folder, 'package.json'))('eslint')]);

const languageOptions = { parserOptions: { ecmaFeatures: { jsx: true } } };

const inComponent = (jsx) => `import { Fragment } from 'react';
const rows = [{ id: 1, kids: ['p'] }, { id: 2, kids: [] }];
const Count = ({ children }) => <i>{String(children)}</i>;
export default ({ a, b, list }) => ${jsx};`;

const FIXED = [
  ['a ? <p>1</p> : null', '<p x-if={a}>1</p>'],
  ['!a && <p />', '<p x-if={!a} />'],
  ['a ? <>1</> : undefined', '<Fragment x-if={a}>1</Fragment>'],
  ['<>{/* why */ a ? <p /> : null}</>', '<>{/* why */}\n<p x-if={a} /></>'],
  ['<div>x {a ? <p /> : null} y</div>', '<div>x <p x-if={a} /> y</div>'],
  ['<div>{(b, a) ? <p /> : null}</div>', '<div><p x-if={(b, a)} /></div>'],
  ['<Count children={a ? <p /> : null} />', '<Count children={<p x-if={a} />} />'],
  ['<div>{a ? <p x-show={b} /> : null}</div>', '<div><p x-if={a} x-show={b} /></div>'],
  ['<div>{a ? <p>{/* c */}</p> : null}</div>', '<div><p x-if={a}>{/* c */}</p></div>'],
  ['a ? <p /> : <b />', '<>\n  <p x-if={a} />\n  <b x-else />\n</>'],
  ['<div>{a ? <p /> : <b />} y</div>', '<div><p x-if={a} /><b x-else /> y</div>'],
  [
    '<>\n  {a ? <p /> : b ? <b /> : <i />}\n</>',
    '<>\n  <p x-if={a} />\n  <b x-else-if={b} />\n  <i x-else />\n</>',
  ],
  [
    '<><u x-if={b} /> {a ? <p /> : b ? <b /> : null}</>',
    '<><u x-if={b} /> <p x-if={a} /><b x-else-if={b} /></>',
  ],
  ['<div>{a > 0 && !b && <p />}</div>', '<div><p x-if={a > 0 && !b} /></div>'],
  ['<>{rows.map((r) => <p key={r.id}>{r.id}</p>)}</>', '<><p x-for={r in rows} key={r.id}>{r.id}</p></>'],
  [
    'rows.filter(Boolean).map(function ({ id }, i) { return <Fragment key={id}>{i}</Fragment>; })',
    '<Fragment x-for={({ id }, i) in rows.filter(Boolean)} key={id}>{i}</Fragment>',
  ],
  [
    '<>{Object.entries(rows[0]).map(([k, v]) => <p key={k} x-if={v === a}>{k}</p>)}</>',
    '<><p x-for={[k, v] in Object.entries(rows[0])} key={k} x-if={v === a}>{k}</p></>',
  ],
  [
    '<>{Array(2).fill(0).map((n, i) => <p key={i}>{n}</p>)}</>',
    '<><p x-for={(n, i) in Array(2).fill(0)} key={i}>{n}</p></>',
  ],
].map((pair) => pair.map(inComponent));

const SUGGESTED = [
  ['<>{list.map((n) => <p key={n}>{n}</p>)}</>', '<><p x-for={n in list} key={n}>{n}</p></>'],
  ['list?.map((n) => <p key={n} />)', '<p x-for={n in list} key={n} />'],
  ['(list ?? []).map((n) => <p key={n}>{n}</p>)', '<p x-for={n in (list ?? [])} key={n}>{n}</p>'],
  ['rows[0].kids.map((rows) => <p key={rows} />)', '<p x-for={rows in rows[0].kids} key={rows} />'],
].map((pair) => pair.map(inComponent));

const LEFT = [
  '<div>{a && <p />}</div>',
  '<Count>{!a && <p />}</Count>',
  '<Count>{a ? <p /> : undefined}</Count>',
  '<Count>{list?.map((n) => <p key={n} />)}</Count>',
  '<div>{!a || <p />}</div>',
  'a ? <>a</> : <b />',
  '<div>{a ? "text" : b ? <p /> : null}</div>',
  '<div>{a ? <p /> : 0}</div>',
  '<div>{a ? <p x-if={b} /> : null}</div>',
  '<div>{a ? <p x-for={a in list} /> : null}</div>',
  '<div>{a ? <p /> : null}<b x-else /></div>',
  '<div>{rows.map((r) => <p key={r.id} />)}<b x-empty /></div>',
  'rows.map((r) => <p x-for={k in r.kids} key={k} />)',
  'rows.map((r) => <p>{r.id}</p>)',
  'rows.map((r) => <p key="same">{r.id}</p>)',
  'rows.map((r, i, all) => <p key={i}>{all.length}</p>)',
  'rows.map(({ id = 1 }) => <p key={id} />)',
  'rows.map((r = {}) => <p key={r.id} />)',
  'rows.map(async (r) => <p key={r.id}>{await r}</p>)',
  'rows.map(function (r) { return <p key={r.id}>{this.a}</p>; })',
  'rows.map(function (r) { return <p key={r.id}>{arguments[1]}</p>; })',
  'rows.map((r) => <p key={r.id} />, b)',
  'rows.map((r) => { b(); return <p key={r.id} />; })',
  'rows.map((r) => <p key={r.id} />).reverse()',
  'list.map?.((n) => <p key={n} />)',
  '[1, , 2].map((n) => <p key={n} />)',
  'new Array(3).slice().map((n, i) => <p key={i} />)',
].map(inComponent);

const errors = [{ messageId: 'prefer' }];

describe.each(MAJORS)('%s', (_, { RuleTester }) => {
  new RuleTester({ languageOptions }).run('prefer-directives', preferDirectives, {
    valid: [...LEFT, '(Fragment) => (a ? <></> : null)'],
    invalid: [
      ...FIXED.map(([code, output]) => ({ code, output, errors })),
      ...SUGGESTED.map(([code, output]) => ({
        code,
        errors: [{ messageId: 'prefer', suggestions: [{ messageId: 'ifArray', output }] }],
      })),
      ...[
        ['', "import { Fragment } from 'react';\n"],
        ['import { useId } from "react";', 'import { useId, Fragment } from "react";'],
      ].map(([before, after]) => ({
        code: `${before}f(a ? <></> : null);`,
        output: `${after}f(<Fragment x-if={a}></Fragment>);`,
        errors,
      })),
      {
        code: 'async () => (await a) ? <p>{await b}</p> : null',
        output: 'async () => <p x-if={await a}>{await b}</p>',
        errors,
      },
      {
        code: '<>\r\n\t{a ? <p x-if="kept" /> : <b />}</>',
        output: '<>\r\n\t<p v-if={a} x-if="kept" />\r\n\t<b v-else /></>',
        settings: { 'jsx-directives': { prefix: 'v' } },
        errors: [{ message: 'Write this with v-if.' }],
      },
    ],
  });
});

test('types are used in TypeScript, and not in JavaScript that nothing checks', () => {
  const source = 'export const A = ({ flag = false }) => flag && <b />;';
  const compilerOptions = { strict: true, allowJs: true, jsx: 'preserve', lib: ['es5'], types: [] };
  const folder = createFolder({
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'checked.tsx': source,
    'unchecked.jsx': source,
    'lint.cjs': `
      const load = require('node:module').createRequire(${JSON.stringify(join(ROOT, 'package.json'))});
      const overrideConfig = {
        files: ['*.?sx'],
        languageOptions: { parser: load('typescript-eslint').parser, parserOptions: { project: true } },
        plugins: { ours: load('jsx-directives/eslint') },
        rules: { 'ours/prefer-directives': 'error' },
      };
      const { ESLint } = load('eslint');
      new ESLint({ overrideConfigFile: true, overrideConfig, fix: true }).lintFiles('*.?sx').then((results) => {
        console.log(JSON.stringify(results.map(({ output, messages }) => output ?? messages)));
      });`,
  });
  try {
    const fixed = source.replace('flag && <b />', '<b x-if={flag} />');
    expect(JSON.parse(folder.node('lint.cjs'))).toEqual([fixed, []]);
  } finally {
    folder.remove();
  }
});

describe('rewritten code', () => {
  const compile = (source, filename) =>
    transformSync(transform(source, { filename }).code, {
      swcrc: false,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'ecmascript', jsx: true },
        transform: { react: { runtime: 'automatic' } },
      },
    }).code;
  const modules = createModules({ compile });

  function render(source) {
    const { createElement } = modules.load('react');
    const { renderToString } = modules.load('react-dom/server');
    const App = modules.evaluate(source, join(ROOT, 'app.jsx')).default;
    return [0, 1].flatMap((a) =>
      ['', 'b'].map((b) => renderToString(createElement(App, { a, b, list: a ? [3, 4] : [] }))),
    );
  }

  test.each([...FIXED, ...SUGGESTED])('renders as before: %#', (before, after) => {
    expect(render(after)).toEqual(render(before));
  });
});
