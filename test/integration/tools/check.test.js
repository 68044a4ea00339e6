import { once } from 'node:events';
import { JSX_TYPES, tsconfig, useProjects } from '../../hosts/typescript/support.js';
import { configWith, until } from '../support.js';

const createProject = useProjects();
const SMALL = { lib: ['es2015'], noEmit: true };

describe('TypeScript 7.0', () => {
  const FILES = {
    'tsconfig.json': '{ "files": [], "references": [{ "path": "app" }, { "path": "bad" }] }',
    'app/tsconfig.json': tsconfig(SMALL),
    'app/b.ts': `\uFEFF/* 😀 */ export const b: { n: string } = { n: 1 };\nconst unused = 1;\n`,
    'app/a.ts': `const v = { b: { c: 1 } };\r\nexport const a: { b: { c: string }[] } = { b: [v.b] }, f: (a: string) => void = (a: 1) => a;`,
    'bad/tsconfig.json': tsconfig({ ...SMALL, nope: 1 }),
    'bad/a.ts': 'export {};',
    'emits/tsconfig.json': tsconfig({ lib: ['es2015'] }),
    'emits/a.ts': 'export const a: string = 1;',
  };

  test.each(['-b', '-p app --noUnusedLocals', '-p emits --noEmit', '--version'])(
    'prints what tsc does for %s',
    (line) => {
      const project = createProject('7.0', FILES);
      const [ours, theirs] = [project.check, project.tsc].map((run) => run(...line.split(' ')));
      expect([ours.output, ours.status === 0]).toEqual([theirs.output, theirs.status === 0]);
    },
  );

  test.each([
    ['-p emits', 'cannot emit files'],
    ['-p app --outDir out', 'cannot take --outDir'],
  ])('refuses %s', (line, message) => {
    const result = createProject('7.0', FILES).check(...line.split(' '));
    expect(result).toEqual({ status: 2, output: expect.stringContaining(message) });
  });
});

test.each([
  [5, '--watch'],
  [6, '--build --watch'],
  ['7.0', '--watch'],
  [7, '--watch'],
])('TypeScript %s with %s follows a configuration file above the project', async (version, line) => {
  const project = createProject(version, {
    ...configWith('my'),
    'app/tsconfig.json': tsconfig(SMALL),
    'app/jsx.d.ts': JSX_TYPES,
    'app/a.tsx': 'export const a = <b my-for={n in [1]}>{n.nope}</b>;',
  });
  const flags = line.split(' ');
  const child = project.start(...flags, ...(flags.length > 1 ? ['app'] : ['-p', 'app']));
  let output = '';
  child.stdout.on('data', (text) => (output += text));
  try {
    await until(() => output.includes('Watching for'));
    expect(output).toContain(`a.tsx(1,42): error TS2339: Property 'nope' does not exist on type 'number'.`);
    // tsc prints its status just before it starts to watch, so the edit is repeated until it shows.
    let tries = 0;
    await until(
      () =>
        output.includes(`Cannot find name 'n'`) ||
        void (tries++ % 20 === 0 && project.write(configWith('x'))),
    );
  } finally {
    child.kill();
    await once(child, 'close');
  }
});
