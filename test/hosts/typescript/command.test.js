// The rest, which needs many runs of tsc, is in test/integration/check.test.js.
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { createFolder, ROOT } from '../../support/package.js';
import { JSX_TYPES, tsconfig, useProjects } from './support.js';

const createProject = useProjects();

const LIST = `import { Row } from './Row';
export const List = ({ rows, user }: { rows: Set<{ n: number }>; user?: { name: string } }) => (
  <ul>
    <li x-for={row in rows}>/*é😀*/{row.m}{indx}</li>
    <li x-if={user}>{user.name}</li>
    <li x-for={n in 3} key="k"><Row x-if={n} /></li>
    <li x-else />
  </ul>
);
`;
const ROW = `export const Row = (props: { label: string }) => <><b x-for={n in 2} id={n}>{props.label}</b></>;\n`;

test.each([5, 6, 7])('reports at the places of the original on TypeScript %i', (version) => {
  const project = createProject(version, {
    // Row.tsx is reached only by an import.
    'tsconfig.json': tsconfig({ noEmit: true, noUnusedLocals: true }, { files: ['List.tsx', 'jsx.d.ts'] }),
    'jsx.d.ts': JSX_TYPES,
    'List.tsx': `\uFEFF${LIST.replaceAll('\n', '\r\n')}`,
    'Row.tsx': ROW,
  });
  const { status, output } = project.check('--pretty');
  const text = stripVTControlCharacters(output);
  expect(status).not.toBe(0);
  expect(text.match(/^\S+ - \w+ TS\d+/gm)).toEqual([
    'List.tsx:4:41 - error TS2339',
    'List.tsx:4:44 - error TS2304',
    'List.tsx:6:24 - error TS99000',
    'List.tsx:6:33 - error TS2741',
    'List.tsx:7:9 - error TS99000',
    'Row.tsx:1:70 - error TS2322',
  ]);
  expect(text).toContain("Cannot find name 'indx'.\n");
  expect(text).toContain('7     <li x-else />\n          ~~~~~~\n');
  expect(text).toMatch(/^ {2}Row.tsx:1:30\b/m);
  expect(text).toContain(
    'Found 6 errors in 2 files.\n\nErrors  Files\n     5  List.tsx:4\n     1  Row.tsx:1\n',
  );
});

test.each(['4.9.5', '5.8.3'])('refuses TypeScript %s', (version) => {
  const folder = createFolder({ 'node_modules/typescript/package.json': JSON.stringify({ version }) });
  try {
    expect(() => folder.node(`${ROOT}/dist/cli.js`, 'check')).toThrow(`but this project has ${version}.`);
  } finally {
    folder.remove();
  }
});

test.each([
  ['7 with no API', '8.0.0', {}],
  ['7 with another API', '7.9.0', { 'api.js': 'exports.API = class {};' }],
  [
    '6 with other parameters',
    '6.9.0',
    {
      'lib/_tsc.js': readFileSync(`${ROOT}/node_modules/typescript/lib/_tsc.js`, 'utf8').replace(
        'function createSourceFile(fileName, sourceText',
        'function createSourceFile(fileName, host, sourceText',
      ),
    },
  ],
])('says that it does not know a TypeScript like %s', (_, version, files) => {
  const exports = { './package.json': './package.json', './async': './api.js', './fs': './api.js' };
  const all = { 'package.json': JSON.stringify({ name: 'typescript', version, exports }), ...files };
  const folder = createFolder(
    Object.fromEntries(Object.entries(all).map(([name, text]) => [`node_modules/typescript/${name}`, text])),
  );
  try {
    expect(() => folder.node(`${ROOT}/dist/cli.js`, 'check')).toThrow(
      new RegExp(`failed.\\ncheck does not know this build of TypeScript ${version}.*\\nSee .*\\n$`),
    );
  } finally {
    folder.remove();
  }
});

test.each([6, 7])('a compile error makes no name look unused on TypeScript %i', (version) => {
  const project = createProject(version, {
    'tsconfig.json': tsconfig({ noEmit: true, noUnusedLocals: true }),
    'jsx.d.ts': JSX_TYPES,
    'a.tsx':
      'export function A(cents: number) { const price = cents / 100; return <input x-model={price} />; }',
  });
  expect(project.check().output.match(/error TS\d+/g)).toEqual(['error TS99000']);
});
