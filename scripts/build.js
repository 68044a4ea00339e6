// Builds dist/, unless it was built from these very sources.
// The build is made aside and moved in file by file, so whatever is using dist/ never finds it empty.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import configs from '../tsdown.config.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const SOURCE_FOLDERS = ['src', 'runtime'];
const SETTINGS = [
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsdown.config.js',
  'scripts/build.js',
  'scripts/helpers.js',
  'scripts/lazy-packages.js',
  'scripts/licences.js',
];
const STAMP = join('dist', '.stamp');

function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
}

function digest(paths) {
  const hash = createHash('sha256');
  for (const path of paths.toSorted()) hash.update(`\0${path}\0`).update(fs.readFileSync(path));
  return hash.digest('hex');
}

const sources = digest([...SOURCE_FOLDERS.flatMap(filesIn), ...SETTINGS.filter(fs.existsSync)]);
const stampOf = (outputs) => [sources, ...outputs.filter((path) => path !== STAMP).sort()].join('\n');

async function rebuild(stage) {
  const { build } = await import('tsdown');
  const env = { JSX_DIRECTIVES_SOURCES: sources };
  for (const config of configs)
    await build({ ...config, env, config: false, outDir: join(stage, config.outDir) });

  const outputs = filesIn(stage).map((path) => relative(stage, path));
  // New chunks go first, as the entries that replace old ones import them.
  for (const path of outputs.toSorted((a, b) => fs.existsSync(a) - fs.existsSync(b))) {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.renameSync(join(stage, path), path);
  }
  for (const path of filesIn('dist')) if (!outputs.includes(path)) fs.rmSync(path, { force: true });
  fs.writeFileSync(STAMP, stampOf(outputs));
}

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, 'utf8') !== stampOf(filesIn('dist'))) {
  const stage = fs.mkdtempSync('.build-');
  try {
    await rebuild(stage);
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}
