// The layout of src, for dependency-cruiser. docs/architecture.md gives the reasons. Type imports count too.

/** A file may import only from its own layer and from those above it in this list. */
const LAYERS = [
  'syntax/',
  'compiler/core/',
  'compiler/features/',
  'compiler/phases/1-analyse/',
  'compiler/phases/2-lower/',
  'compiler/phases/3-check/',
  'compiler/(explain|inspect)/',
  'compiler/[^/]+$',
  'emit/',
  'transform.ts',
  'rewrite/',
  'node/',
  'typescript/',
  'index.ts',
  'hosts/babel/',
  'hosts/bundlers/',
  'hosts/jest/',
  'hosts/runtimes/',
  'hosts/eslint/',
  'hosts/check/',
  'hosts/editor/',
  'codemods/',
  'cli/',
].map((layer) => `^src/${layer}`);

/** The only files that may import each other in a circle. Keep each group to seven files at most. */
const CYCLES = [
  '^src/compiler/core/(element|feature|file|key|props|siblings)\\.ts$',
  '^src/emit/text/(printer|print-jsx)\\.ts$',
];

const rule = (name, from, to, more) => ({ name, severity: 'error', from, to, ...more });

export default {
  forbidden: [
    ...LAYERS.slice(0, -1).map((path, index) =>
      rule('against-the-layers', { path }, { path: LAYERS.slice(index + 1) }),
    ),
    rule('outside-the-layers', { path: '^src/', pathNot: LAYERS }, {}),
    rule('outside-the-layers', {}, { path: '^src/', pathNot: LAYERS }),
    rule('past-the-compiler-index', { pathNot: '^src/compiler/' }, { path: '^src/compiler/(?!index\\.ts$)' }),
    rule(
      'phase-names-a-feature',
      { path: '^src/compiler/phases/' },
      { path: '^src/compiler/features/(?!index\\.ts$)' },
    ),
    rule(
      'one-codemod-imports-another',
      { path: '^src/codemods/(\\w+)/' },
      { path: '^src/codemods/(?!$1/)\\w+/' },
    ),
    rule('runtime-imports-src', { path: '^runtime/' }, { path: '^src/' }),
    rule(
      'node-in-browser-code',
      { path: '^(runtime|src/(syntax|compiler|emit|transform))' },
      { dependencyTypes: ['core'] },
    ),
    rule('file-cycle', { path: '^(src|runtime)/' }, { circular: true, via: { pathNot: CYCLES.join('|') } }),
    rule('folder-cycle', { path: '^(src|runtime)' }, { circular: true }, { scope: 'folder' }),
  ],
  options: {
    tsPreCompilationDeps: true,
    exclude: 'node_modules|^dist/',
  },
};
