/** Reads the folders of __fixtures__. Its README says what one may hold. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { MODES } from './modes.js';

const ROOT = fileURLToPath(new URL('../../__fixtures__', import.meta.url));

const foldersIn = (folder) =>
  readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();

export const listFixtures = () =>
  foldersIn(ROOT).flatMap((group) =>
    foldersIn(join(ROOT, group)).map((name) => readFixture(`${group}/${name}`)),
  );

function readFixture(name) {
  const folder = join(ROOT, name);
  const has = (file) => existsSync(join(folder, file));
  const text = (file) => (has(file) ? readFileSync(join(folder, file), 'utf8') : undefined);
  const json = (file) => (has(file) ? JSON.parse(text(file)) : undefined);
  const exported = async (file) =>
    has(file) ? (await import(pathToFileURL(join(folder, file)).href)).default : undefined;

  const inputs = readdirSync(folder).filter((file) => file.startsWith('input.'));
  if (inputs.length !== 1) throw new Error(`The fixture ${name} needs exactly one input file.`);
  // Otherwise a misspelt file name would make a fixture that asserts nothing.
  if (has('error.json') === (has('expected.html') || has('steps.js'))) {
    throw new Error(`The fixture ${name} needs either error.json, or expected.html and/or steps.js.`);
  }

  const optOut = json('opt-out.json') ?? {};
  if (Object.entries(optOut).some(([mode, reason]) => !(mode in MODES) || typeof reason !== 'string')) {
    throw new Error(`The opt-out.json of ${name} needs a reason under any of: ${Object.keys(MODES)}.`);
  }

  return {
    name,
    optOut,
    filename: join(folder, inputs[0]),
    source: text(inputs[0]),
    error: json('error.json'),
    html: text('expected.html')?.replace(/\r?\n\s*/g, ''),
    loadOptions: async () => (await exported('options.js')) ?? json('options.json') ?? {},
    loadSteps: () => exported('steps.js'),
  };
}
