// What `migrate --from jsx` and `eject` make of types, for each version of TypeScript to be tested with.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { JSX_TYPES, tsconfig } from '../hosts/typescript/support.js';
import { ROOT } from '../support/package.js';

const ROW = '((n) => <b key={n} />)';
const LOOP = (source) => `<b x-for={n in ${source}} key={n} />`;

/** As written, then migrated, then ejected. The second is as the first if absent, and so is the third. */
const CASES = [
  ['{flag && <b />}', '<b x-if={flag} />'],
  ['{user && <b id={user.name} />}', '<b x-if={user} id={user.name} />'],
  ['{(mode || flag) && <b />}', '<b x-if={mode || flag} />'],
  ['{user?.name && <b />}', '<b x-if={user?.name} />', '{user?.name ? <b /> : null}'],
  ['{count ? <b /> : null}', '<b x-if={count} />'],
  ['{flag ? <b /> : null}', '<b x-if={flag} />', '{flag && <b />}'],
  ...['count', 'big', 'level', 'empty', 'loose', 'generic', 'node', 'generic && flag'].map((test) => [
    `{${test} && <b />}`,
  ]),
  [`{list.map${ROW}}`, LOOP('list')],
  [`{missing?.map${ROW}}`, LOOP('missing')],
  [`{groups[count].map${ROW}}`, LOOP('groups[count]'), `{groups[count]?.map${ROW}}`],
  [LOOP('errors.email'), undefined, `{errors.email?.map${ROW}}`],
  [LOOP('new Rows'), undefined, `{(new Rows).map${ROW}}`],
  [LOOP('first'), undefined, `{first?.map${ROW}}`],
  [`{String(list?.map${ROW})}`],
  [`{list.length > 0 ? list.map${ROW} : <i />}`, `${LOOP('list')}<i x-empty />`],
  [`{missing?.length ? missing.map${ROW} : <i />}`, `${LOOP('missing')}<i x-empty />`],
  [`{holey.map${ROW}}`],
  ...[
    'n ? mode : SIZE',
    "n ? 'on' : ''",
    'n ? 1 : 0',
    'n ? 1n : undefined',
    'n ? true : undefined',
    "same(n ? 'a' : 'b')",
    'level',
    '[]',
  ].map((value) => [`{list.map((n) => { const id = ${value}; return <b key={n} id={id} />; })}`]),
  [
    '<b x-for={n in list} x-let={{ id: SIZE }} key={n} id={id} />',
    undefined,
    '{list.map((n) => ((id) => <b key={n} id={id} />)(SIZE))}',
  ],
  [`{custom.map${ROW}}`],
  [
    '<b x-for={n in list} key={n}>{!n && <i />}</b>',
    '<b x-for={n in list} key={n}><i x-if={!n} /></b>',
    '{list.map((n) => <b key={n}>{!n && <i />}</b>)}',
  ],
  [
    '<b x-for={f in [flag]} key={count}>{f && <i />}</b>',
    '<b x-for={f in [flag]} key={count}><i x-if={f} /></b>',
    '{[flag].map((f) => <b key={count}>{f && <i />}</b>)}',
  ],
  [`{String(${LOOP('missing')})}`, undefined, `{String((missing ?? []).map${ROW})}`],
  [LOOP('holey'), undefined, `{asList(holey).map${ROW}}`],
  [
    '<b x-for={(n, _, i) in list} key={n + i} />',
    undefined,
    '{asList(list).map((n, _, i) => <b key={n + i} />)}',
  ],
  ['<input value={text} onChange={(event) => setText(event.target.value)} />', '<input x-model={text} />'],
  [
    '<input type="checkbox" checked={isOn} onChange={(event) => setIsOn(event.target.checked)} />',
    '<input type="checkbox" x-model={isOn} />',
  ],
];

const moduleOf = (children, imports = '') => `import { useState } from 'react';
import type { Props } from '@/props';
${imports}
const SIZE = 'lg';
declare function same<T>(value: T): T;
declare const Rows: new () => number[];
// Ünïcödé 🙂 must not move the places that TypeScript is asked about.
export function App<T>(props: Props<T>) {
  const { flag, user, mode, count, big, level, empty, loose, generic, node, list, missing, groups, holey, custom } = props;
  const { errors } = props, [first] = groups;
  const [text, setText] = useState(props.title), [isOn, setIsOn] = useState(flag);
  return (
    <p>
      ${children.join('\n      ')}
    </p>
  );
}
`;

const PROPS = `enum Level { Off, On }
export interface Props<T> {
  flag: boolean; user?: { name: string }; mode?: 'a' | 'b'; title: string;
  count: number; big: bigint; level: Level; empty: {}; loose: any; generic: T; node: number | Iterable<unknown>;
  list: readonly number[]; missing?: number[] | null; groups: number[][]; holey: (number | undefined)[];
  errors: Record<string, number[]>; custom: { map(row: (n: number) => unknown): unknown };
}`;

export function expectRoundTrip(createProject, version) {
  const project = createProject(version, {
    // As create-vite lays it out.
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': tsconfig({ noEmit: true, paths: { '@/*': ['./src/*'] } }, { include: ['src'] }),
    'src/jsx.d.ts': JSX_TYPES,
    'src/props.ts': PROPS,
    'src/pages/app.tsx': `\uFEFF${moduleOf(CASES.map(([written]) => written))}`,
  });
  const cli = (line) =>
    spawnSync(process.execPath, [join(ROOT, 'dist/cli.js'), ...line.split(' ')], {
      cwd: project.path,
      encoding: 'utf8',
    });
  const read = () => project.read('src/pages/app.tsx').slice(1);

  const migration = cli('migrate --from jsx src --write');
  expect(migration).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('4  the test may be a number'),
  });
  const migrated = CASES.map(([written, text = written]) => text);
  expect(read().replaceAll(/\n *(?=<i x-empty)/g, '')).toBe(moduleOf(migrated));
  const [, line, column] = /app\.tsx:(\d+):(\d+): Likely bug/.exec(migration.stderr);
  const lines = read().split('\n');
  expect(lines[line - 1].slice(column - 1)).toBe('count && <b />}');

  const ejection = cli('eject src --write --runtime-file src/lib/helpers.ts');
  expect(ejection).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/plain React fields.*app\.tsx/),
  });
  const ejected = CASES.map(([written, , text = written]) => text);
  expect(read()).toBe(moduleOf(ejected, "import { asList } from '@/lib/helpers';\n"));
}
