// Each test runs ESLint in a process of its own, as typescript-eslint keeps its programs in module state.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/package.js';
import { useProjects } from './support.js';

const createProject = useProjects('.');

const ESLINT = { 9: 'test/toolchains/eslint9', 10: '.' };
const HOOKS = join(ROOT, ESLINT[9], 'node_modules/eslint-plugin-react-hooks');

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    strict: true,
    jsx: 'react-jsx',
    module: 'preserve',
    lib: ['es2020'],
    types: [],
    allowImportingTsExtensions: true,
    noEmit: true,
  },
});

/**
 * Takes each step in turn, and gives its reports, its error or, with `fix`, its output. A step lints `text` as `file`,
 * or else the file on disk. `ours` is code for our config, and `extra` for those after it.
 */
async function lint(files, steps, { major, types, env }) {
  const project = createProject({
    ...files,
    'tsconfig.json': TSCONFIG,
    'lint.cjs': `
      const directives = require('jsx-directives/eslint');
      const typescript = require('typescript-eslint');
      const load = require('node:module').createRequire(${JSON.stringify(join(ROOT, ESLINT[major], 'package.json'))});
      const parserOptions = { ...${JSON.stringify(types)}, tsconfigRootDir: __dirname };
      const describe = (m) => \`\${m.line}:\${m.column} \${m.ruleId?.replace(/.*\\//, '') ?? m.message}\`;

      async function take({ file, text, fix, ours = "directives.configs['recommended-type-checked']", extra = '' }) {
        const overrideConfig = [
          load('@eslint/js').configs.recommended,
          ...typescript.configs.recommendedTypeChecked,
          { languageOptions: { parserOptions } },
          ...eval(\`[\${ours}, \${extra}]\`),
        ];
        const eslint = new (load('eslint').ESLint)({ overrideConfigFile: true, overrideConfig, fix });
        const results = await (text ? eslint.lintText(text, { filePath: file }) : eslint.lintFiles(file));
        return fix ? results[0].output : results.flatMap(({ messages }) => messages.map(describe));
      }

      (async () => {
        const results = [];
        for (const step of ${JSON.stringify(steps)}) results.push(await take(step).catch(String));
        console.log(JSON.stringify(results));
      })();`,
  });
  return JSON.parse(await project.run(['node', 'lint.cjs'], { CI: 'false', ...env }));
}

const CORRECT = `#!/usr/bin/env node
import { Fragment, type ReactNode, useState } from 'react';
import { Case, Default, Else, For, If, Switch } from 'jsx-directives/tags';

interface User { name: string; tags?: string[]; Icon: () => ReactNode }
declare function List(props: { header?: ReactNode; row: (row: { user: User }) => ReactNode }): ReactNode;

export function App({ users, owner, ages }: { users: User[]; owner?: User; ages: Map<string, number> }) {
  const [form, setForm] = useState({ name: '', on: false });
  return (
    <>
      <p x-if={owner} title={owner.name.trim()} />
      <p x-else-if={form.on} x-show={form.name} x-class={{ on: form.on }} />
      <p x-else x-memo={[form.name]}>{form.name}</p>
      <Fragment x-for={({ name, tags, Icon }, i) in users} key={name}>
        <Icon />
        <b x-for={name in tags ?? []} key={name} title={name.trim() + i.toFixed()} />
      </Fragment>
      <p x-empty x-let={{ total: users.length, ages }}>{total.toFixed()}{ages.get('a')}</p>
      <p x-for={[name, age] in ages} x-if={age > 1} key={name}>{age.toFixed()}</p>
      <input x-model_trim={form.name} x-on:keydown_enter={(event) => event.key.trim()} />
      <List>
        <h1 x-slot:header>Users</h1>
        <p x-slot:row={{ user }}>{user.name.trim()}</p>
      </List>
      <For of={users}>{(user) => <p key={user.name}>{user.name.trim()}</p>}</For>
      <Switch value={form.name}><Case is="a">a</Case><Default>b</Default></Switch>
    </>
  );
}

export const Owner = ({ owner }: { owner?: User }) => <If when={owner}>{owner.name.trim()}<Else>-</Else></If>;
`;

const WRONG = `declare const jobs: { run(): Promise<void>; data: ReturnType<typeof JSON.parse>; id: string }[];
declare const user: { name: string } | undefined;
export const a = <p x-for={job in jobs} key={job.id} onClick={() => { job.run(); }} />;
export const b = <p x-for={job in jobs} key={job.id}>{job.data.name}</p>;
export const c = <p x-if={user}>{user!.name}</p>;
export const d = <p x-for={job in jobs} key={job.id} x-on:click={() => job.run()} />;
export const e = <p x-for={job in jobs}>{job.id}</p>;
// eslint-disable-next-line @typescript-eslint/no-unsafe-member-access
export const f = <p x-for={job in jobs} key={job.id}>{job.data.name}</p>;
// eslint-disable-next-line @typescript-eslint/no-unsafe-call
export const g = <p x-for={job in jobs} key={job.id}>{job.id.trim()}</p>;
`;

const REPORTS = [
  '3:71 no-floating-promises',
  '4:64 no-unsafe-member-access',
  '5:34 no-unnecessary-type-assertion',
  '6:65 no-misused-promises',
  expect.stringMatching(/^7:\d+ .*key/),
  expect.stringMatching(/^10:1 Unused eslint-disable/),
];

// As written, the type of `rows` is no array.
const FILES = {
  'wrong.tsx': WRONG,
  'rows.tsx': 'export const rows = <p x-for={n in 3} key={n} />;',
  'use.ts': "import { rows } from './rows.tsx';\nfor (const key in rows) void key;",
};
const STEPS = [{ file: 'use.ts' }, { file: 'wrong.tsx' }];
const EXPECTED = [['2:1 no-for-in-array'], REPORTS];
const SINGLE_RUN = { CI: 'true' };

test('a single run of ESLint 9 with project', async () => {
  const steps = [
    ...STEPS,
    { file: 'correct.tsx', extra: `require(${JSON.stringify(HOOKS)}).configs.flat.recommended` },
  ];
  const setup = { major: 9, types: { project: true }, env: SINGLE_RUN };
  expect(await lint({ ...FILES, 'correct.tsx': CORRECT }, steps, setup)).toEqual([...EXPECTED, []]);
});

test('a single run of ESLint 10 with projectService, where no rule crashes', async () => {
  const read = (name) => [`all/${name}`, readFileSync(join(ROOT, 'test/types/directives', name), 'utf8')];
  const samples = Object.fromEntries(['for.tsx', 'slot.tsx', 'tags.tsx', 'support.ts'].map(read));
  const steps = [
    ...STEPS,
    { file: 'correct.tsx', extra: "{ rules: { '@typescript-eslint/no-unnecessary-condition': 'error' } }" },
    { file: ['all', 'correct.tsx'], extra: '...typescript.configs.all.slice(1)' },
  ];
  const setup = { major: 10, types: { projectService: true }, env: SINGLE_RUN };
  expect(await lint({ ...FILES, ...samples, 'correct.tsx': CORRECT }, steps, setup)).toEqual([
    ...EXPECTED,
    [],
    expect.any(Array),
  ]);
});

const EDITS = [
  [
    { file: 'wrong.tsx', text: `\n${WRONG}`, fix: true },
    `\n${WRONG}`.replace('user!', 'user').replace(/\/\/.*no-unsafe-call/, ' '),
  ],
  [{ file: 'rows.tsx', text: 'export const rows = <p />;' }, []],
  [{ file: 'use.ts' }, []],
  [
    { file: 'rows.tsx', text: 'export const rows = <p x-for={n in 3} key={n}>{n +}</p>;' },
    [expect.stringMatching(/^1:5\d Parsing error/)],
  ],
  [{ file: 'rows.tsx', text: 'export const rows = <b x-for={n in 4} key={n} />;' }, []],
  [{ file: 'use.ts' }, EXPECTED[0]],
];

async function expectEdits(edits, setup) {
  const results = await lint(FILES, [...STEPS, ...edits.map(([step]) => step)], setup);
  expect(results).toEqual([...EXPECTED, ...edits.map(([, expected]) => expected)]);
}

test('an editor with ESLint 9 and projectService', () =>
  expectEdits(EDITS, { major: 9, types: { projectService: true } }));

test('an editor with ESLint 10 and project, where the options change', () => {
  const text = `declare const groups: string[][], other: { map<T>(f: (n: number) => T): T[] };
export const a = <p v-for={group in groups} key={group.join()}>{group.map((n) => <b key={n} />)}</p>;
export const b = other.map((n) => <b key={n} />);`;
  const prefixed = {
    file: 'rows.tsx',
    text,
    ours: "directives.typeChecked({ prefix: 'v' })",
    extra: "{ rules: { 'jsx-directives/prefer-directives': 'error' } }",
  };
  const edits = [
    ...EDITS,
    [
      { file: 'rows.tsx', extra: "{ settings: { 'jsx-directives': { prefix: 'v' } } }" },
      expect.stringContaining('jsxDirectives.typeChecked(options)'),
    ],
    [prefixed, ['2:65 prefer-directives']],
    [
      { ...prefixed, fix: true },
      text.replace('{group.map((n) => <b key={n} />)}', '<b v-for={n in group} key={n} />'),
    ],
  ];
  return expectEdits(edits, { major: 10, types: { project: true } });
});

test.each([
  ['no compiler in JavaScript', "{ version: '9.0.0' }"],
  [
    'a checker of another make',
    `{ ...real, version: '9.0.0', createProgram(...args) {
      const program = real.createProgram(...args);
      delete program.getTypeChecker().createSignature;
      return program;
    } }`,
  ],
])('a TypeScript with %s gets a plain message', async (_, replacement) => {
  const project = createProject({
    'tsconfig.json': TSCONFIG,
    'a.tsx': 'export const a = <b x-if={1} />;',
    'parse.cjs': `
      const real = require('typescript');
      require.cache[require.resolve('typescript')].exports = ${replacement};
      const { parser } = require('jsx-directives/eslint').typeChecked().languageOptions;
      const source = require('node:fs').readFileSync('a.tsx', 'utf8');
      try {
        parser.parseForESLint(source, { filePath: __dirname + '/a.tsx', project: './tsconfig.json' });
      } catch (error) {
        console.log(error.message);
      }`,
  });
  // A single run makes its program with `createProgram`.
  expect(await project.run(['node', 'parse.cjs'], { TSESTREE_SINGLE_RUN: 'true' })).toContain(
    'does not know this pair of typescript-eslint and TypeScript 9.0.0. Update jsx-directives',
  );
});
