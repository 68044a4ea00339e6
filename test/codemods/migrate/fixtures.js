/** Reads the folders of ./fixtures. Its README says what one may hold. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createMigration } from '../../../src/codemods/migrate/index.ts';
import { loadOptions } from '../../../src/node/options/index.ts';

const ROOT = fileURLToPath(new URL('fixtures', import.meta.url));

export const listFixtures = (dialect) =>
  (existsSync(join(ROOT, dialect)) ? readdirSync(join(ROOT, dialect)) : []).map((name) =>
    readFixture(dialect, name),
  );

function readFixture(dialect, name) {
  const folder = join(ROOT, dialect, name);
  const files = readdirSync(folder);
  const text = (file) => (files.includes(file) ? readFileSync(join(folder, file), 'utf8') : undefined);
  const inputs = files.filter((file) => file.startsWith('input'));
  const main = inputs.find((file) => file.startsWith('input.'));
  const renders = files.includes('expected.html') || files.includes('steps.js');
  if (!main || !(renders || files.includes('problems.json'))) {
    throw new Error(
      `The fixture ${dialect}/${name} needs an input, and expected.html, steps.js or problems.json.`,
    );
  }
  return {
    dialect,
    name,
    renders,
    filename: join(folder, main),
    sources: new Map(inputs.map((file) => [join(folder, file), text(file)])),
    options: JSON.parse(text('options.json') ?? '{}'),
    problems: JSON.parse(text('problems.json') ?? '[]'),
    output: text(main.replace('input', 'output')),
    html: text('expected.html')?.replace(/\r?\n\s*/g, ''),
    loadSteps: async () =>
      files.includes('steps.js')
        ? (await import(pathToFileURL(join(folder, 'steps.js')).href)).default
        : undefined,
  };
}

/** One run over all the files. */
export function migrateAll(dialect, sources, options = {}) {
  const codemod = createMigration(dialect, loadOptions(options), sources);
  const results = [...sources].map(([filename, source]) => ({ filename, ...codemod(source, filename) }));
  return {
    sources: new Map(results.map(({ filename, code }) => [filename, code])),
    problems: results.flatMap(({ filename, problems }) =>
      problems.map((problem) => ({ filename, ...problem })),
    ),
  };
}
