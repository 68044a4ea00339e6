/** @jest-environment ./test/support/dom-environment.js */
import { join } from 'node:path';
import { format } from 'prettier';
import { createEjection } from '../../../src/codemods/eject/index.ts';
import { createPlainMigration } from '../../../src/codemods/migrate/plain/index.ts';
import { loadOptions } from '../../../src/node/options/index.ts';
import { REASONS } from '../../../src/rewrite/plain/reasons.ts';
import { createModules } from '../../support/modules.js';
import { withPage } from '../../support/mount.js';
import { ROOT } from '../../support/package.js';
import { compileWith } from './evaluate.js';

const options = loadOptions({});
const lines = (...all) => all.join('\n');

function migrate(source, only) {
  const { codemod, finish } = createPlainMigration(options, undefined, only);
  return { ...codemod(source, 'a.tsx'), notes: finish().notes.join('\n') };
}

const eject = (source) => createEjection(options).codemod(source, 'a.tsx').code;

const inApp = (jsx) => `import { Children, Fragment, useState } from 'react';
const rows = [{ id: 1 }, { id: 2 }];
export default function App({ a, b }) {
  const [text, setText] = useState(''), [isOn, setIsOn] = useState(false), [held, setHeld] = useState(false);
  const maybe = a ? rows : null, isBig = a > 1, grown = [];
  grown[1] = b(setHeld);
  return <div>${jsx}</div>;
}`;

const ROW = '(r) => <p key={r.id} />';
const FIELD = 'value={text} onChange={(e) => setText(e.target.value)}';

test.each([
  ['{isBig && <p />}', '<p x-if={isBig} />'],
  [
    '{isOn && <p onClick={() => setIsOn((on) => !on)} />}',
    '<p x-if={isOn} onClick={() => setIsOn((on) => !on)} />',
  ],
  ['{a ? <p /> : undefined}', '<p x-if={a} />'],
  ['{a == null ? null : <p />}{a + b ? null : <p />}', '<p x-if={a != null} /><p x-if={!(a + b)} />'],
  ['{a ? <>a</> : !b && <p />}', '<Fragment x-if={a}>a</Fragment><p x-else-if={!b} />'],
  ['{a ? </* 1 */>a</ /* 2 */> : null}', '<Fragment x-if={a}/* 1 */>a</ /* 2 */Fragment>'],
  ['<A>a{!a && <p />}</A>', '<A>a<p x-if={!a} /></A>'],
  ['{f(a ? <p /> : null) ? <b>{!a && <i />}</b> : null}', '<b x-if={f(<p x-if={a} />)}><i x-if={!a} /></b>'],
  [`{Children.toArray(a).map(${ROW})}`, '<p x-for={r in Children.toArray(a)} key={r.id} />'],
  [`{maybe?.map(${ROW})}`, '<p x-for={r in maybe} key={r.id} />'],
  [`{rows.filter((r) => r.id > a).map(${ROW})}`, '<p x-for={r in rows} x-if={r.id > a} key={r.id} />'],
  [`{rows.filter((r) => b(r)).map(${ROW})}`, '<p x-for={r in rows.filter((r) => b(r))} key={r.id} />'],
  [
    '{rows.filter((r) => a < 1).map((r) => <p key={a++} />)}',
    '<p x-for={r in rows.filter((r) => a < 1)} key={a++} />',
  ],
  ['{text && <p />}', '<p x-if={text} />'],
  ['{rows.map((r) => text && <p key={r.id} />)}', '<p x-for={r in rows} x-if={text} key={r.id} />'],
  [
    `{rows.filter((s) => s.id > r).map(${ROW})}`,
    '<p x-for={r in rows.filter((s) => s.id > r)} key={r.id} />',
  ],
  [
    '{rows.filter((r) => a).map((r, i) => <p key={i} />)}',
    '<p x-for={(r, i) in rows.filter((r) => a)} key={i} />',
  ],
  [
    '{rows.map((r) => { return a ? <p key={r.id} /> : null; })}',
    '<p x-for={r in rows} x-if={a} key={r.id} />',
  ],
  [
    '{rows.map((r) => { const id = a + r.id, isLast = r.id > a; return <p key={id}>{!isLast && <hr />}</p>; })}',
    '<p x-for={r in rows} x-let={{ id: a + r.id, isLast: r.id > a }} key={id}><hr x-if={!isLast} /></p>',
  ],
  [
    '{rows.map(function (r) { const id = r.id + 1; return <p key={id} />; })}',
    '<p x-for={r in rows} x-let={{ id: r.id + 1 }} key={id} />',
  ],
  [
    '{rows.map((r) => { if (r.id === a) { return; } const id = new b(r); return <p key={id} />; })}',
    '<p x-for={r in rows} x-if={r.id !== a} x-let={{ id: new b(r) }} key={id} />',
  ],
  [
    '{rows.filter((r) => a < 1).map((r) => { const id = 1 + a++; return <p key={id} />; })}',
    '<p x-for={r in rows.filter((r) => a < 1)} x-let={{ id: 1 + a++ }} key={id} />',
  ],
  [`{rows.length ? rows.map(${ROW}) : <b />}`, '<p x-for={r in rows} key={r.id} /><b x-empty />'],
  [`{!maybe?.length ? <b /> : maybe.map(${ROW})}`, '<p x-for={r in maybe} key={r.id} /><b x-empty />'],
  [`<input id="a" ${FIELD} />`, '<input id="a" x-model={text} />'],
  [
    '<input type="checkbox" onChange={(e) => { setIsOn(e.currentTarget.checked); }} checked={isOn} />',
    '<input type="checkbox" x-model={isOn} />',
  ],
])('converts %s', (before, after) => {
  expect(migrate(inApp(before))).toMatchObject({ code: inApp(after), problems: [] });
  expect(migrate(inApp(after)).code).toBe(inApp(after));
});

test.each([
  ['{rows.length && <p />}', 'number'],
  ['<A>a{text && <p />}</A>', 'string'],
  ['{[A].map((Tag) => <Tag key={Tag.name} />)}', 'unclear'],
  ['{a.icon ? <a.icon /> : null}', 'unclear'],
  [`<A b={rows.map(${ROW})} />`, 'unclear'],
  [`{[\n1,\n2,\n3].map(${ROW})}`, 'unclear'],
  ['{rows.map((r) => { const id = r.id * r.id + r.id * 2; return <p key={id} />; })}', 'unclear'],
  ['{rows.map((r, i) => <p key={i} /* eslint-disable-line react/no-array-index-key */ />)}', 'comment'],
  ['{a && <p />}', 'unknown-test'],
  ['{held && <p />}', 'unknown-test'],
  ['<A x-model={isOn} />{isOn && <p />}', 'unknown-test'],
  ['<A>{!a && <p />}</A>', 'nothing'],
  ['<A b={a ? <p /> : undefined} />', 'nothing'],
  ['<A><b x-slot:b />{!a && <p />}</A>', 'nothing'],
  [`<A>a{maybe?.map(${ROW})}</A>`, 'nothing'],
  ['{a ? <p /> : b}', 'branch'],
  ['{((undefined) => <b>{a ? <p /> : undefined}</b>)(0)}', 'branch'],
  ['<A b={a ? <p /> : <b />} />', 'siblings'],
  [`{rows.map(${ROW}).reverse()}`, 'place'],
  [`{a.map(${ROW})}`, 'unknown-source'],
  [`{grown.map(${ROW})}`, 'not-array'],
  [`{rows.concat(Array(2)).map(${ROW})}`, 'not-array'],
  ['{rows.map((r) => { use(a); return <p key={r.id} />; })}', 'callback'],
  ...[
    ['const id = r.id, next = id + 1;', 'callback'],
    ['const { id } = r;', 'callback'],
    ['let id = r.id;', 'callback'],
    ['const id: Id = r.id;', 'callback'],
    ['const Cell = () => r.id;', 'callback'],
    ['/* why */ const id = r.id;', 'callback'],
    ['const id = r.id; if (!id) return null;', 'callback'],
    ['if (!r.id) return 0;', 'callback'],
    ['const size = a ? "lg" : "sm";', 'let-types'],
    ['const isOn = r.user !== null;', 'let-types'],
  ].map(([statements, reason]) => [
    `{rows.map((r) => { ${statements} return <p key={r.id} id={isOn && r.user.id} />; })}`,
    reason,
  ]),
  [
    '{rows.map((r) => { const isOn = r.user !== null; return <p key={r.id} f={() => { if (!isOn || a) return; r.user.id; }} />; })}',
    'let-types',
  ],
  ['<A>{rows.map((r) => { if (a) return; return <p key={r.id} />; })}</A>', 'nothing'],
  ['{rows.map((r) => { const id = r.id + 1; return <p key={id} x-if={a} />; })}', 'directive'],
  ['{rows.map((r: Row) => <p key={r.id} />)}', 'parameters'],
  ['{rows.map((r) => <>{r.id}</>)}', 'key'],
  ['{maybe?.map((r) => <p key={r.id}>{maybe.length}</p>)}', 'narrowing'],
  ['{rows.map(({ id, setId }) => <input key={id} x-model={id} />)}', 'directive'],
  ['{!a && (\n// @ts-expect-error\n<p />)}', 'comment'],
  ['{!a && <p />}<b x-else />', 'compiler'],
])('leaves %s', (jsx, reason) => {
  const { code, notes } = migrate(inApp(jsx));
  expect(code).toBe(inApp(jsx));
  expect(notes).toContain(`1  ${REASONS[reason]}`);
});

test.each([
  `<input type="number" ${FIELD} />`,
  `<input type={a} ${FIELD} />`,
  `<input ${FIELD} {...a} />`,
  `<select ${FIELD} />`,
  `<Input ${FIELD} />`,
  `<input ${FIELD} onBlur={() => setText(null)} />`,
  '<input value={text} onChange={(e) => setText(e.target.value.trim())} />',
  '<input value={text} onChange={(e) => setText(a.target.value)} />',
  '<input value={text} onChange={(e) => setText(e.target.value as Size)} />',
  '<input value={text} onChange={(setText) => setText(setText.target.value)} />',
  '<input value={text} onChange={(e) => setIsOn(e.target.value)} />',
  '<input value={text} onChange={(e) => /* why */ setText(e.target.value)} />',
])('binds no model for %s', (jsx) => expect(migrate(inApp(jsx)).code).toBe(inApp(jsx)));

test('a migrated field takes edits as before', async () => {
  const source = `import { useState } from 'react';
    export default function App() {
      const [text, setText] = useState('a'), [isOn, setIsOn] = useState(false);
      return <>
        <textarea ${FIELD} /><input type="checkbox" checked={isOn} onChange={(e) => setIsOn(e.target.checked)} />
        <p>{JSON.stringify([text, isOn])}</p>
      </>;
    }`;
  const { code } = migrate(source);
  expect(code).not.toContain('onChange');
  const modules = createModules({ compile: compileWith({}) });
  await withPage(modules, async ({ render, user, $ }) => {
    render(modules.evaluate(code, join(ROOT, 'a.tsx')).default);
    await user.type($('textarea'), ' 1');
    await user.click($('input'));
    expect($('p').textContent).toBe('["a 1",true]');
  });
});

test.each([
  ['const Icon = ({ a }) => !a && <p />;', 'Icon({}) ?? <b />;'],
  ['class A extends B { render() { return !a && <p />; } }', 'new A().render() ?? <b />;'],
])('what %s returns is not only rendered once the file calls it', (component, call) => {
  expect(migrate(component).code).toContain('x-if');
  expect(migrate(component + call).code).toBe(component + call);
});

test.each([
  '<>{a ? [1].map((n) => <input key={n} />) : <input key={1} />}</>',
  '<p>{a ? [1].map((n) => <input key={n} />) : <input key={1} />}</p>',
  '<><Fragment x-if={a}><input x-for={n in [1]} key={n} /></Fragment><input x-else key={1} /></>',
])('a row outlives the change of branch as it did in %s', async (jsx) => {
  const source = `import { Fragment } from 'react';\nexport default ({ a }) => ${jsx};`;
  const { code } = migrate(source);
  const modules = createModules({ compile: compileWith({}) });
  const outcomes = new Set();
  for (const each of [source, code, eject(code)]) {
    const App = modules.evaluate(each, join(ROOT, 'a.tsx')).default;
    await withPage(modules, ({ render, $ }) => {
      render(App, { a: true });
      const before = $('input');
      render(App, { a: false });
      outcomes.add($('input') === before);
    });
  }
  expect(outcomes.size).toBe(1);
});

test('--only holds back the other directives', () => {
  const source = inApp(`{!a && <b />}{rows.filter((r) => a).map(${ROW})}<input ${FIELD} />`);
  const { code, notes } = migrate(source, ['for']);
  expect(code).toBe(
    inApp(`{!a && <b />}<p x-for={r in rows.filter((r) => a)} key={r.id} /><input ${FIELD} />`),
  );
  expect(notes).toContain(`1  ${REASONS.only}`);
});

test('keeps each comment once, and indents what moves', () => {
  const source = lines(
    "import React from 'react';",
    '<ul>',
    '  {a ? (',
    '    // first',
    '    <>',
    '      <pre>{`a',
    '      b`}</pre>',
    '    </>',
    '  ) : b ? (',
    '    [1].map((n) => (',
    '      <li',
    '        key={n}',
    '      />',
    '    ))',
    '  ) : /* last */ <hr />}',
    '</ul>;',
    'f(a ? /* why */ <p /> : null);',
  );
  expect(migrate(source).code).toBe(
    lines(
      "import React, { Fragment } from 'react';",
      '<ul>',
      '  {/* first */}',
      '  <Fragment x-if={a}>',
      '    <pre>{`a',
      '      b`}</pre>',
      '  </Fragment>',
      '  <Fragment x-else-if={b}>',
      '    <li',
      '      x-for={n in [1]}',
      '      key={n}',
      '    />',
      '  </Fragment>',
      '  {/* last */}',
      '  <hr x-else />',
      '</ul>;',
      'f(<p /* why */ x-if={a} />);',
    ),
  );
});

test.each(["import React from 'react';\n", "import { useId } from 'react';\n", ''])(
  'the import of Fragment comes and goes after %j',
  (top) => {
    const source = `${top}export const b = a ? <>a</> : null;\n`;
    const { code } = migrate(source);
    expect(code).toMatch(/\{ Fragment.* from 'react'/);
    expect(eject(code)).toBe(source);
  },
);

test.each([
  ['/* eslint-disable */', 0],
  ['/* eslint no-console: off */', 0],
  ['// biome-ignore-all lint: generated', 0],
  ['// eslint-disable-next-line camelcase', 2],
])('a new import leaves %s on line %i', (comment, line) => {
  const { code } = migrate(`${comment}\nconst a_b = 1;\nexport const b = a ? <>a</> : null;\n`);
  expect(code).toMatch(/\{ Fragment.* from 'react'/);
  expect(code.split('\n')[line]).toBe(comment);
});

test('in Preact, Fragment comes from there and stays, as `<>` may need it', () => {
  const { code } = migrate("import { h } from 'preact';\nf(a ? <>a</> : null);");
  expect(eject(code)).toBe("import { Fragment, h } from 'preact';\nf(a ? <Fragment>a</Fragment> : null);");
});

describe('a chain that a component returns', () => {
  const body = (...chain) => lines('function A({ a }) {', ...chain, '}');

  test('gets a fragment, which eject takes away again', () => {
    const { code } = migrate(body('  return a ? <p /> : <b />;'));
    expect(code).toBe(body('  return <>', '    <p x-if={a} />', '    <b x-else />', '  </>;'));
    expect(eject(code)).toBe(body('  return a ? <p /> : <b />;'));
  });

  test.each([
    body('return a ? <><p /></> : <p />;'),
    body('return a ? a.map((n) => <p key={n} />) : <p />;'),
    `/** @jsx h */ ${body('return a ? <p /> : <b />;')}`,
    `${body('return a ? <p /> : <b />;')} A({}).type;`,
  ])('is left in %j', (source) => expect(migrate(source).code).toBe(source));

  test('keeps a fragment that holds a second one, or that was written around a ternary', () => {
    const nested =
      "import { Fragment } from 'react'; const A = ({ a }) => <><Fragment x-if={a}><p /></Fragment><p x-else /></>;";
    expect(eject(nested)).toContain('=> <>{a ?');
    expect(eject(body('return <>{a ? <p x-if={b} /> : <b />}</>;'))).toContain('<>{a ?');
    expect(eject(body('return <>{a ? <p id="a" /> : <b x-show={a} />}</>;'))).toContain('<>{a ?');
  });
});

test.each(['\n', '\r\n'])('the constants of a row come back from eject, with the line end %j', (newline) => {
  const source = `import { asList } from "jsx-directives/runtime";

export const A = ({ b }) => (
  <ul>
    {Object.values(b).map((row) => {
      if (!row.name) return null;
      const label = b + row.name;
      return <li key={row.id}>{label}</li>;
    })}
  </ul>
);
`.replaceAll('\n', newline);
  const { code } = migrate(source.slice(source.indexOf('export')));
  expect(code).toContain('x-if={row.name} x-let={{ label: b + row.name }}');
  expect(eject(code)).toBe(source.replace('Object.values(b)', 'asList($&)'));
});

test.each([
  '<p x-for={r in a} x-let={{ r: r.id + 1 }}>{r}</p>',
  '<p x-for={r in a} x-let={{ a: r + 1, b: a + 1 }}>{a}</p>',
  '<p x-for={r in a} x-if={b} x-let={{ b: r + 1 }}>{b}</p>',
  '<p x-for={r in a} x-let={{ size: 1 }}>{size === 2}</p>',
])('eject makes no constants of %s', (jsx) =>
  expect(eject(`export const A = ({ a, b }) => ${jsx};`)).not.toMatch(/const [^A]/),
);

test("a row's block follows the habits of its file", () => {
  const top = lines('export function A({ a }) {', '  if (!a) {', '    return null', '  }', '', '  return ');
  const code = eject(`${top}<p x-for={r in a} x-if={r} x-let={{ id: r + 1 }} key={id} />\n}`);
  expect(code.split(top)[1]).toBe(
    lines(
      'asList(a).map((r) => {',
      '    if (!r) { return null }',
      '    const id = r + 1',
      '',
      '    return <p key={id} />',
      '  })',
      '}',
    ),
  );
});

test("a row's block keeps the comments of its x-let", () => {
  const code = eject('f(<p x-for={r in a} x-let={/* r => b */ { b: r /* in */ + 1 }}>{b}</p>);');
  expect(code).toMatch(/const b = r \/\* in \*\/ \+ 1;\s+\/\* r => b \*\/\s+return <p/);
});

describe('an import of Fragment', () => {
  const BODY = 'export const A = () => <p>{a ? <>{b}</> : null}<>{React.b}</></p>';
  test.each([
    [`import { Children, useId } from 'react';`, `import { Children, Fragment, useId } from 'react';`],
    [`import { Fragment } from 'react/jsx-runtime';`],
    [`import * as React from 'react';`, undefined, 'React.Fragment'],
    [
      `import a from 'a'\nimport b from './b'`,
      `import a from 'a'\nimport { Fragment } from 'react'\nimport b from './b'`,
    ],
    [`import './polyfill';`, `import './polyfill';\nimport { Fragment } from 'react';`],
  ])('joins %j', (before, after = before, tag = 'Fragment') => {
    const { code } = migrate(lines(before, BODY));
    expect(code).toBe(lines(after, BODY.replace('{a ? <>{b}</> : null}', `<${tag} x-if={a}>{b}</${tag}>`)));
    expect(eject(code)).toBe(lines(before.replace(/.*jsx-runtime.*/, ''), BODY).trim());
  });

  test('is spelled out after eject in a file that has no <>', () => {
    const source = lines(
      `import * as React from 'react';`,
      'export const A = () => <p>{a ? <React.Fragment>{b}</React.Fragment> : null}{React.b}</p>',
    );
    const { code } = migrate(source);
    expect(code).toContain('<React.Fragment x-if={a}>');
    expect(eject(code)).toBe(source);
  });
});

test.each([
  ['a condition that is returned', '(\n  a ? (\nNOTES\n    <b />\n  ) : null\n)'],
  ['a chain that is returned', '(\n  a ? (\nNOTES\n    <b />\n  ) : <i />\n)'],
  ['a first branch', '(\n  <p>\n    {a ? (\nNOTES\n    <b />\n  ) : null}\n  </p>\n)'],
  ['an else branch', '(\n  <p>\n    {a ? <i /> : (\nNOTES\n    <b />\n  )}\n  </p>\n)'],
])('comments on %s keep their lines through migrate and eject', async (_, jsx) => {
  const notes = ['One.', 'Two.', 'Three.'];
  const source = `export const A = () => ${jsx.replace('NOTES', lines(...notes.map((note) => `    // ${note}`)))};`;
  const tidy = (code) => format(code, { parser: 'typescript' });
  const migrated = await tidy(migrate(source).code);
  expect(migrated).toContain('x-if={a}');
  for (const code of [migrated, await tidy(eject(migrated))])
    expect(code.match(/.*\b(One|Two|Three)\..*/g).map((line) => line.replace(/[\s{}/*]/g, ''))).toEqual(
      notes,
    );
});
