// The project that the editor tests open.
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, ROOT } from '../../support/package.js';

export const tsconfig = (options = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      allowJs: true,
      jsx: 'react-jsx',
      module: 'preserve',
      lib: ['es2022', 'dom'],
      types: [],
      skipLibCheck: true,
      noEmit: true,
      plugins: [
        {
          name: 'jsx-directives/typescript',
          directives: [{ name: 'confirm', source: './confirm' }],
          ...options,
        },
      ],
    },
  });

export const FILES = {
  'package.json': JSON.stringify({
    private: true,
    type: 'module',
    dependencies: { react: '*', 'jsx-directives': '*' },
  }),
  'tsconfig.json': tsconfig(),
  'main.tsx': '',
  'plain.tsx': 'export const plain = <p title="a" />;\n',
  'data.ts': `export interface Todo { title: string; done: boolean }
export declare const todos: Todo[];
export const shout = (text: string) => text;
`,
  'unopened.tsx': `import { todos } from './data';
export const list = <ul>
  <li x-for={todo in todos} x-if={!todo.done}>{todo.title}</li>
</ul>;
`,
  'table.tsx': `import type { ReactNode } from 'react';
export declare function Table(props: { row?: (cell: { id: number }) => ReactNode; onPick?(): void; label?: string }): ReactNode;
export declare function Dialog(props: { open?: boolean; onOpenChange?(next: boolean): void; checked?: boolean; onChange?(next: boolean): void; onKeyDown?(): void; title?: string }): ReactNode;
`,
  'card.tsx': 'export default function Card() {\n  return null;\n}\n',
  'cards.tsx': `import Tile from './card';\nexport const tiles = <Tile x-for={n in 3} />;\n`,
  'confirm.tsx': 'export default (props: any) => props.next(props.Elm, props.props);\n',
};

/** A component around some JSX, which starts on line 7. */
export const page = (jsx, imports = '') => `import { useState } from 'react';
import { todos } from './data';${imports}
export function Page({ user, total }: { user?: { name: string }; total: number }) {
  const [form, setForm] = useState({ city: '' });
  return (
    <div>
      ${jsx}
    </div>
  );
}
export const after = () => <p>{todos.length}</p>;
`;
export const TABLE = `\nimport { Dialog, Table } from './table';`;
export const TAGS = `\nimport { Else, If } from 'jsx-directives/tags';`;

export const TYPESCRIPT = {
  5.9: 'test/toolchains/typescript5/node_modules/typescript',
  6: 'node_modules/typescript',
  '7.0': 'test/integration/tools/node_modules/typescript',
  7.1: 'test/toolchains/typescript7/node_modules/typescript',
};

/** Has all that `createFolder` gives. Call its `remove()` when done. */
export function createProject(version, files = FILES) {
  const project = createFolder(files);
  const install = (from, name) =>
    cpSync(join(ROOT, from), join(project.path, 'node_modules', name), { recursive: true });
  // A copy, as TypeScript treats a linked package as source.
  for (const name of ['package.json', 'dist', 'typescript']) install(name, `jsx-directives/${name}`);
  for (const name of ['@types/react', 'csstype']) install(`node_modules/${name}`, name);
  symlinkSync(
    join(ROOT, 'node_modules'),
    join(project.path, 'node_modules/jsx-directives/node_modules'),
    'junction',
  );
  symlinkSync(join(ROOT, TYPESCRIPT[version]), join(project.path, 'node_modules/typescript'), 'junction');
  return project;
}
