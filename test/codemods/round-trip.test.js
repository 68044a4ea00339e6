/** @jest-environment ./test/support/dom-environment.js */
// Generated plain components must show the same pages as written, after `migrate --from jsx`, and after `eject`.
import { join } from 'node:path';
import fc from 'fast-check';
import { JSX_TYPES, tsconfig, useProjects } from '../hosts/typescript/support.js';
import { createModules } from '../support/modules.js';
import { withPage } from '../support/mount.js';
import { ROOT } from '../support/package.js';
import { compileWith } from './migrate/evaluate.js';

const seed = Number(process.env.PROPERTY_SEED ?? 1);
const numRuns = Number(process.env.PROPERTY_RUNS ?? 25);
const createProject = useProjects();
const pick = fc.constantFrom;

/* eslint-disable no-sparse-arrays -- x-for visits the holes that .map skips */
const PROPS = {
  flag: ['boolean', true, false],
  maybe: ['boolean | null | undefined', true, null, undefined],
  count: ['number', 0, 2],
  name: ['string', '', 'n'],
  level: ['0 | 1', 0, 1],
  user: ['{ tags: string[] } | null', null, { tags: [] }, { tags: ['', 't'] }],
  loose: ['any', 0, '', null, [1]],
  list: ['number[]', [], [0], [2, 0, 1], [1, 2]],
  missing: ['number[] | null | undefined', null, undefined, [], [0, 3]],
  holey: ['(number | undefined)[]', [], [1, , 2], Array(1)],
  custom: ['{ length: number; map(row: (item: number) => any): any }', { length: 1, map: (row) => [row(7)] }],
};
/* eslint-enable no-sparse-arrays */

const DATA = fc.record(
  Object.fromEntries(Object.entries(PROPS).map(([name, [, ...values]]) => [name, pick(...values)])),
);

const VALUE = pick(
  ...['flag', 'flag', 'maybe', 'count', 'name', 'level', 'user', 'loose', 'missing'],
  ...['!count', 'count > 0', 'list.length', 'user?.tags', 'both', 'isOpen', 'size'],
);
const TEST = fc.oneof(
  { arbitrary: VALUE, weight: 3 },
  fc.tuple(VALUE, pick('&&', '||', '??'), VALUE).map((parts) => `(${parts.join(' ')})`),
);
const SOURCE = pick(
  ...[
    'list.',
    'list.',
    'missing?.',
    '(missing ?? []).',
    'user?.tags.',
    'holey.',
    'custom.',
    'gaps.',
    'grown.',
  ],
  ...['[3, , 4].', '[...holey].', 'list.filter((item) => item > 0).', 'holey.filter((item) => item !== 1).'],
);
const NOTHING = pick('null', 'null', 'undefined', 'false', '0', '""');
/** The constants hide props, which the row may then read. */
const STATEMENTS = [
  'if (!item) return;',
  'const flag = item > 1;',
  'const name = count + "", maybe = flag === true;',
];

const write = (strings, ...parts) =>
  fc.tuple(...parts).map((values) => String.raw({ raw: strings }, ...values));

const { root: ROOT_EXPRESSION } = fc.letrec((tie) => {
  const [element, children, row, loop] = ['element', 'children', 'row', 'loop'].map(tie);
  const branch = fc.oneof({ arbitrary: element, weight: 4 }, loop);
  return {
    root: fc.oneof(
      { arbitrary: write`<main>${children}{${tie('expression')}}</main>`, weight: 4 },
      write`${TEST} ? ${branch} : ${TEST} ? ${element} : ${element}`,
    ),
    element: fc.oneof(
      { maxDepth: 2 },
      pick('<Stateful />', '<b>b</b>', '<><Stateful /></>'),
      write`<div>${children}</div>`,
      write`<>${children}</>`,
      write`<Inspect>${children}</Inspect>`,
      write`<Inspect extra={${tie('expression')}} />`,
    ),
    children: fc
      .array(fc.oneof({ arbitrary: write`{${tie('expression')}}`, weight: 3 }, pick(' a ', '\n', '{" "}')), {
        minLength: 1,
        maxLength: 3,
      })
      .map((parts) => parts.join('')),
    row: fc.oneof(
      pick('<Stateful key={`${item}`} label={item} />'),
      write`<section key={String(item)}>{item}${children}</section>`,
    ),
    loop: fc.oneof(
      { maxDepth: 1 },
      write`${SOURCE}map((item) => <Stateful key={String(item)} label={item} />)`,
      write`${SOURCE}map((item, index) => <i key={String(item)}>{index}</i>)`,
      write`${SOURCE}map((item) => { return ${row}; })`,
      write`${SOURCE}map((item) => { ${fc.subarray(STATEMENTS).map((each) => each.join(' '))} return ${row}; })`,
      write`${SOURCE}map((item) => { if (${TEST}) return ${NOTHING}; const label = [item]; return <Stateful key={String(label)} label={label} />; })`,
      write`${SOURCE}map((item) => ${TEST} && ${row})`,
      write`${SOURCE}map((item) => item ? ${row} : ${NOTHING})`,
    ),
    expression: fc.oneof(
      write`${TEST} && ${branch}`,
      write`${TEST} ? ${branch} : ${NOTHING}`,
      write`${TEST} ? ${NOTHING} : /* why */ ${branch}`,
      write`${TEST} ? ${branch} : ${branch}`,
      write`${TEST} ? (\n${element}\n) : ${TEST} && ${element}`,
      write`${TEST} && (${TEST} ? ${element} : ${element})`,
      loop,
      write`${pick('list.length', 'list.length > 0', 'list.length === 0', 'holey.length')} ? list.map((item) => ${row}) : ${element}`,
      write`${pick('!missing?.length', 'missing?.length === 0')} ? ${element} : missing?.map((item) => ${row})`,
    ),
  };
});

const moduleOf = (jsx) => `import { Children, useState } from 'react';

interface Props { ${Object.entries(PROPS)
  .map(([name, [type]]) => `${name}: ${type}`)
  .join('; ')} }

let mounts = 0;
const Stateful = ({ label }: any) => <u>{useState(() => mounts++)[0]}:{label}</u>;
const describe = (value: any) => (Array.isArray(value) ? Children.count(value) : value?.type ? 'element' : String(value));
const Inspect = ({ children, extra }: any) => <s title={describe(children) + describe(extra)}>{children}{extra}</s>;

export default function App({ ${Object.keys(PROPS).join(', ')} }: Props) {
  const [isOpen] = useState(flag), [size, setSize] = useState(0);
  const both = count && flag, gaps: number[] = Array(2), grown = [5];
  grown[2] = 6;
  return ${jsx};
}
`;

/** A fresh copy of the module gets each set of props in turn, so the pages also show which state was kept. */
async function pagesOf(modules, source, renders) {
  const { default: App } = modules.evaluate(source, join(ROOT, 'app.tsx'));
  const pages = [];
  await withPage(modules, ({ container, render }) => {
    for (const props of renders) {
      render(App, props);
      pages.push(container.innerHTML);
    }
  });
  return pages;
}

test.each([
  ['with types', { 'tsconfig.json': tsconfig({ noEmit: true }), 'jsx.d.ts': JSX_TYPES }],
  ['without types', {}],
])(
  'components render the same after migrate and after eject, %s',
  async (_, files) => {
    const samples = fc.sample(fc.tuple(ROOT_EXPRESSION, fc.array(DATA, { minLength: 5, maxLength: 5 })), {
      seed,
      numRuns,
    });
    // Few random loops are fit for x-let, so one such is always there.
    samples.push([
      '[1, 2].map((item) => { const label = [item]; return <Stateful key={String(label)} label={label} />; })',
      samples[0][1],
    ]);
    const written = samples.map(([jsx]) => moduleOf(jsx));
    const project = createProject(6, {
      ...files,
      ...Object.fromEntries(written.map((source, index) => [`src/${index}.tsx`, source])),
    });
    function run(...command) {
      project.node(join(ROOT, 'dist/cli.js'), ...command, 'src', '--write');
      return written.map((_, index) => project.read(`src/${index}.tsx`));
    }
    const migrated = run('migrate', '--from', 'jsx');
    const ejected = run('eject');
    for (const directive of ['x-if=', 'x-else-if=', 'x-else', 'x-for=', 'x-let='])
      expect(migrated.join()).toContain(directive);
    expect(ejected.join()).not.toContain(' x-');

    const modules = createModules({ compile: compileWith({}) });
    for (const [index, [, renders]] of samples.entries()) {
      const pages = await pagesOf(modules, written[index], renders);
      for (const source of [migrated[index], ejected[index]]) {
        const sources = { written: written[index], source };
        expect({ ...sources, pages: await pagesOf(modules, source, renders) }).toEqual({ ...sources, pages });
      }
    }
  },
  numRuns * 1000,
);
