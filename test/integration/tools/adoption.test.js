// A small app stays clean under its own checks through init, migrate and eject.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createFolder, ROOT } from '../../support/package.js';
import { findCommand, userEnvironment } from '../support.js';

const APP = {
  'index.html':
    '<!doctype html>\n<html lang="en"><head><title>Books</title></head><body><script type="module" src="/src/main.tsx"></script></body></html>',
  'vite.config.js': `import react from '@vitejs/plugin-react';
    import { defineConfig } from 'vite';

    export default defineConfig({ plugins: [react()] });`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noUnusedLocals: true,
      noEmit: true,
      skipLibCheck: true,
      jsx: 'react-jsx',
      module: 'preserve',
      target: 'es2022',
      types: [],
    },
    include: ['src'],
  }),
  'src/main.tsx': `import { createRoot } from 'react-dom/client';

    import { App } from './App';

    createRoot(document.body).render(<App />);`,
  'src/Shelf.tsx': `import { version } from 'react-dom';

    import type { Shelf as Data } from './types';

    export function Shelf({ shelf, title }: { shelf?: Data; title: string }) {
      return (
        <section id={version}>
          {title && <><h2>{title}</h2><hr /></>}
          {shelf?.books.map((book) => <p key={book}>{book}</p>)}
        </section>
      );
    }`,
  // To a linter that knows no directives, this alias would be the prop.
  'src/Tags.tsx': `import { useMemo } from 'react';

    export function Tags({ tag, tags }: { tag: string; tags: string[] }) {
      const list = useMemo(() => <ul>{tags.map((tag) => <li key={tag}>{tag}</li>)}</ul>, [tags]);
      return <section title={tag}>{list}</section>;
    }`,
  'src/types.ts': 'export interface Shelf { books: string[] }',
  'src/App.tsx': `import { useState } from 'react';

    import { Shelf } from './Shelf';

    const BOOKS = ['Emma', 'Ulysses'];

    export function App() {
      const [query, setQuery] = useState('');
      const found = BOOKS.filter((book) => book.includes(query));
      return (
        <main>
          <input value={query} onChange={(event) => setQuery(event.target.value)} />
          {found.length > 1 ? <><b>{found.length}</b> books</> : <i>Few books</i>}
          <ol>{found.map((book, index) => <li key={book} value={index}>{book}</li>)}</ol>
          <Shelf title={query} shelf={{ books: found }} />
        </main>
      );
    }`,
};

const TOOLCHAINS = {
  'ESLint and Prettier': {
    packages: ['eslint', '@eslint/js', 'typescript-eslint', 'eslint-plugin-simple-import-sort', 'prettier'],
    files: {
      '.prettierrc': '{ "semi": false, "singleQuote": true }',
      'eslint.config.js': `import js from '@eslint/js';
        import { defineConfig } from 'eslint/config';
        import sort from 'eslint-plugin-simple-import-sort';
        import typescript from 'typescript-eslint';

        export default defineConfig(
          { ignores: ['dist'] },
          js.configs.recommended,
          typescript.configs.recommended,
          { plugins: { sort }, rules: { 'sort/imports': 'error', 'no-duplicate-imports': 'error' } },
        );`,
    },
    format: ['prettier', '--write', '.'],
    checks: [
      ['prettier', '--check', '.'],
      ['eslint', '--max-warnings=0', '.'],
    ],
  },
  'oxlint and oxfmt': {
    packages: ['oxlint', 'oxfmt'],
    files: {
      '.oxlintrc.json': '{ "plugins": ["react", "typescript"] }',
      '.oxfmtrc.json': '{ "sortImports": {} }',
    },
    format: ['oxfmt'],
    checks: [
      ['oxfmt', '--check'],
      ['oxlint', '--deny-warnings'],
    ],
  },
  Biome: {
    packages: ['@biomejs/biome'],
    files: { 'biome.json': '{ "files": { "includes": ["**", "!dist"] } }' },
    format: ['@biomejs/biome', 'check', '--write'],
    checks: [['@biomejs/biome', 'ci', '--error-on-warnings']],
  },
};

const BUILD = [
  'vite',
  '@vitejs/plugin-react',
  'react',
  'react-dom',
  'typescript',
  '@types/react',
  '@types/react-dom',
];

let folder;
afterEach(() => folder.remove());

/** Outside the checkout, whose own formatter and linter would count as the app's. */
function createApp({ packages, files }) {
  const listed = Object.fromEntries(
    [...packages, ...BUILD, 'jsx-directives'].sort().map((name) => [name, '*']),
  );
  const manifest = {
    private: true,
    type: 'module',
    scripts: { build: 'tsc && vite build' },
    dependencies: listed,
  };
  folder = createFolder({
    ...APP,
    ...files,
    'package.json': JSON.stringify(manifest),
    '.gitignore': 'dist\nnode_modules\n',
  });
  for (const name of Object.keys(listed)) {
    const link = join(folder.path, 'node_modules', name);
    const places = [ROOT, join(ROOT, 'test/integration/tools')].map((parent) =>
      join(parent, 'node_modules', name),
    );
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(places.find(existsSync) ?? ROOT, link, 'junction');
  }
}

function run([command, ...args]) {
  const script =
    command === 'jsx-directives'
      ? join(ROOT, 'dist/cli.js')
      : findCommand(existsSync(join(ROOT, 'node_modules', command)) ? '.' : 'tools', command);
  const settings = { cwd: folder.path, env: userEnvironment(), encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args], settings);
  expect({ command, output: stdout + stderr, status }).toMatchObject({
    status: 0,
    output: expect.not.stringMatching(/Warning:/),
  });
}

test.each(Object.entries(TOOLCHAINS))('an app on %s stays clean', (name, toolchain) => {
  createApp(toolchain);
  run(toolchain.format);
  const runChecks = (types) => [...toolchain.checks, types, ['vite', 'build']].forEach(run);
  runChecks(['typescript']);

  run(['jsx-directives', 'init']);
  run(['jsx-directives', 'migrate', '--from', 'jsx', 'src', '--write']);
  runChecks(['jsx-directives', 'check']);
  expect(folder.read('src/Shelf.tsx')).toContain('<Fragment x-if={title}>');
  expect(folder.read('src/App.tsx')).toContain('x-for={(book, index) in found}');
  // Biome would report the setter, and both it and oxlint the `?.` of the loop.
  expect(folder.read('src/App.tsx').includes('x-model')).toBe(name !== 'Biome');
  expect(folder.read('src/Shelf.tsx').includes('x-for')).toBe(name.startsWith('ESLint'));

  run(['jsx-directives', 'eject', 'src', '--write']);
  runChecks(['typescript']);
});
