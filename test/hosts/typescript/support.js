// Projects with one version of TypeScript each, for `check` and for the tsc that it stands in for.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder, ROOT } from '../../support/package.js';

const TYPESCRIPT = {
  5: 'test/toolchains/typescript5/node_modules/typescript',
  6: 'node_modules/typescript',
  7: 'test/toolchains/typescript7/node_modules/typescript',
  // Only the integration tests install it.
  '7.0': 'test/integration/tools/node_modules/typescript',
};

const CHECK = [join(ROOT, 'dist/cli.js'), 'check'];

export const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify(
    {
      compilerOptions: {
        strict: true,
        target: 'es2022',
        lib: ['es2022'],
        module: 'preserve',
        jsx: 'preserve',
        types: [],
        skipLibCheck: true,
        ...compilerOptions,
      },
      ...rest,
    },
    null,
    2,
  );

/** Enough JSX to check against, at a fraction of the cost of React's types. */
export const JSX_TYPES = `declare namespace JSX {
  interface Element { tag: string }
  interface IntrinsicElements { [name: string]: { id?: string; key?: unknown; className?: string } }
}
`;

/** Has all that `createFolder` gives. Call its `remove()` when done. */
export function createProject(version, files = {}) {
  const folder = createFolder(files);
  const links = { typescript: TYPESCRIPT[version], 'jsx-directives': '.', '@types': 'node_modules/@types' };
  mkdirSync(join(folder.path, 'node_modules'), { recursive: true });
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(ROOT, target), join(folder.path, 'node_modules', name), 'junction');

  const options = { cwd: folder.path, env: { ...process.env, FORCE_COLOR: undefined }, encoding: 'utf8' };
  function run(args) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    return { status, output: stdout + stderr };
  }
  return {
    ...folder,
    check: (...args) => run([...CHECK, ...args]),
    tsc: (...args) => run([join(ROOT, TYPESCRIPT[version], 'bin/tsc'), ...args]),
    start: (...args) => spawn(process.execPath, [...CHECK, ...args], options),
  };
}

/** Gives a test file a `createProject` whose projects are removed after each test. */
export function useProjects() {
  const projects = [];
  afterEach(() => projects.splice(0).forEach((project) => project.remove()));
  return (...args) => {
    projects.push(createProject(...args));
    return projects.at(-1);
  };
}
