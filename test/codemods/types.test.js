import { join } from 'node:path';
import { JSX_TYPES, tsconfig, useProjects } from '../hosts/typescript/support.js';
import { ROOT } from '../support/package.js';
import { expectRoundTrip } from './types.js';

const createProject = useProjects();

test.each([5, 7])('migrate and eject use the types of TypeScript %s', (version) =>
  expectRoundTrip(createProject, version),
);

test('a type is trusted only as far as TypeScript checks it', () => {
  const lax = `export const A = ({ list, loose, count, flag }: { list: number[]; loose: any; count: number; flag: boolean }) => {
  const both = count && flag;
  return <p>{both && <b />}{loose && flag && <b />}<b x-for={n in list} key={n} /></p>;
};`;
  const unchecked = 'export const A = ({ flag = false }) => <p>{flag && <b />}</p>;';
  const project = createProject(7, {
    'tsconfig.json': tsconfig({ strict: false, allowJs: true, noEmit: true }),
    'jsx.d.ts': JSX_TYPES,
    'lax.tsx': lax,
    'unchecked.jsx': unchecked,
  });
  const cli = (...args) => project.node(join(ROOT, 'dist/cli.js'), ...args, 'lax.tsx', 'unchecked.jsx');
  expect(cli('migrate', '--from', 'jsx')).toBe('');
  expect(cli('eject')).toContain('{list?.map((n) =>');
});

test.each([5, 7])(
  'constants whose types stay the same become an x-let and come back, on TypeScript %s',
  (version) => {
    const source = `export const A = ({ list, flag }: { list: number[]; flag: boolean }) => (
  <p>
    {list.map((n) => {
      const id = String(n);
      const isOn = flag;
      const next = list[n + 1];
      return <b key={id} hidden={isOn} tabIndex={next} title={id} />;
    })}
  </p>
);
`;
    const project = createProject(version, {
      'tsconfig.json': tsconfig({ noEmit: true }),
      'jsx.d.ts': JSX_TYPES,
      'a.tsx': source,
    });
    const cli = (...args) => project.node(join(ROOT, 'dist/cli.js'), ...args, 'a.tsx', '--write');
    cli('migrate', '--from', 'jsx');
    expect(project.read('a.tsx')).toContain('x-let={{ id: String(n), isOn: flag, next: list[n + 1] }}');
    cli('eject');
    expect(project.read('a.tsx')).toBe(source);
  },
);
