import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { BUILT_IN_MODELS } from '../../../../src/compiler/features/model/conventions/index.ts';

test('the tables of docs/conventions.md are up to date', () => {
  expect(() =>
    execFileSync(process.execPath, ['scripts/conventions-doc.js', '--check'], { stdio: 'pipe' }),
  ).not.toThrow();
});

test('docs/conventions.md has a table for each package', () => {
  const page = readFileSync('docs/conventions.md', 'utf8');
  const packages = Object.keys(BUILT_IN_MODELS).filter((module) =>
    /^(?!@radix-ui\/react-)(@[^/]+\/)?[^/]+$/.test(module),
  );
  expect(packages.filter((module) => !page.includes(`<!-- table: ${module} -->`))).toEqual([]);
});
