import { createMigration } from '../../../src/codemods/migrate/index.ts';
import { loadOptions } from '../../../src/node/options/index.ts';

function migrate(dialect, source, others = {}) {
  const sources = new Map([['a.jsx', source], ...Object.entries(others)]);
  return createMigration(dialect, loadOptions({}), sources)(source, 'a.jsx');
}

const IMPORT = "import { If } from 'jsx-directives/tags';";
const [OLD, NEW] = ['<If condition={a} />', '<If when={a} />'];

test.each([
  ['a byte-order mark and CRLF', `\uFEFFf(${OLD});\r\n`, `\uFEFF${IMPORT}\r\n\r\nf(${NEW});\r\n`],
  ['a prologue', `'use client';\nf(${OLD});`, `'use client';\n${IMPORT}\n\nf(${NEW});`],
  [
    'CommonJS',
    `module.exports = ${OLD};`,
    `const { If } = require('jsx-directives/tags');\n\nmodule.exports = ${NEW};`,
  ],
  [
    'an import of other tags',
    `import { For } from 'jsx-directives/tags';\nf(${OLD});`,
    `import { For, If } from 'jsx-directives/tags';\nf(${NEW});`,
  ],
  [
    'a name that is taken elsewhere',
    `f(${OLD}, (If) => If);`,
    "import { If as If2 } from 'jsx-directives/tags';\n\nf(<If2 when={a} />, (If) => If);",
  ],
  [
    'a line comment after a return',
    'function f() { return <With a={1} // why\n><p /></With>; }',
    'function f() { return  /* why */ <p x-let={{ a: 1 }} />; }',
  ],
])('migrate minds %s', (_, source, code) => {
  expect(migrate('control-statements', source)).toEqual({ code, problems: [] });
});

test.each([
  ['level with its <If>', '  '],
  ['level with the branches', '    '],
])('control statements are indented without Prettier, with <Else /> %s', (_, indent) => {
  const source = `<div>
  <If condition={a}>
    <For each="b" of={c}>
      <p
        key={b}
      >
        {\`d
        e\`}
      </p>
    </For>
${indent}<Else />
    <With f={1}>
      <b>
        g
      </b>
    </With>
  </If>
</div>;`;
  expect(migrate('control-statements', source).code).toContain(`<div>
  <If when={a}>
    <p
      key={b}
      x-for={b in c}
    >
      {\`d
        e\`}
    </p>
    <Else>
      <b x-let={{ f: 1 }}>
        g
      </b>
    </Else>
  </If>
</div>;`);
});

test('a construct that is left does not hold back the others', () => {
  const { code, problems } = migrate('condition-switch', 'f(<Condition />, <Condition if={a} />);');
  expect(code).toBe(`${IMPORT}\n\nf(<Condition />, ${NEW});`);
  expect(problems).toEqual([{ message: '<Condition> needs if={…}.', loc: { line: 1, column: 2 } }]);
});

test('a file that does not parse throws, but does not stop the others', () => {
  expect(() => migrate('jsx-plus', '<slot name="a">')).toThrow('Unexpected token');
  const source = 'const A = ({ ...rest }) => <p><slot name="side-note" /></p>;';
  expect(migrate('jsx-plus', source, { 'b.jsx': '<slot name="a">' }).code).toBe(
    'const A = ({ "side-note": sideNoteSlot, ...rest }) => <p>{sideNoteSlot}</p>;',
  );
});

test('a file that uses Rax gets its Fragment from there', () => {
  const { code } = migrate('jsx-plus', "import { createElement } from 'rax';\nf(<Fragment />);");
  expect(code).toBe("import { createElement, Fragment } from 'rax';\nf(<Fragment />);");
});
