// `npm run no-harm [-- <folder>]`: compiles published JSX and TSX that has no directives, with the skip filter off,
// and fails unless each file comes back unchanged. A folder, if given, keeps the downloads for the next run.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const PACKAGES = [
  '@blueprintjs/core@5.13.1',
  '@blueprintjs/table@5.2.2',
  '@patternfly/react-core@5.4.8',
  '@wordpress/block-editor@14.5.0',
  '@wordpress/block-library@9.10.0',
  '@wordpress/components@28.10.0',
  'ra-core@5.3.0',
  'ra-ui-materialui@5.3.0',
  'react-aria-components@1.4.1',
  'react-native@0.72.17',
  'react-native@0.81.4',
  'react-native-gesture-handler@2.20.2',
  'react-native-paper@5.12.5',
  'react-native-reanimated@3.16.1',
  'react-native-svg@15.8.0',
  'react-native-web@0.19.13',
  'semantic-ui-react@2.1.5',
];

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** The package's entries all filter, so the parts behind them are bundled here. */
async function loadCompiler(folder) {
  const outfile = join(folder, 'compiler.cjs');
  const contents = `
    export { cloneNode } from '@babel/types';
    export { compile, resolveOptions } from './src/compiler/index.ts';
    export { emitBabel } from './src/emit/babel/index.ts';
    export { emitText } from './src/emit/text/index.ts';
    export { parseFile } from './src/syntax/parse.ts';
    export { lowerSource } from './src/transform.ts';`;
  await build({ stdin: { contents, resolveDir: ROOT }, bundle: true, platform: 'node', outfile });
  return (await import(pathToFileURL(outfile))).default;
}

/** Gives the paths of a package's scripts. None of its code is run. */
function fetchSources(name, folder) {
  const tarball = `${name.replace(/^@/, '').replace(/[/@]/g, '-')}.tgz`;
  if (!fs.existsSync(join(folder, tarball)))
    execSync(`npm pack --ignore-scripts --loglevel=error ${name}`, { cwd: folder });
  const cwd = join(folder, tarball.replace(/\.tgz$/, ''));
  fs.mkdirSync(cwd, { recursive: true });
  execSync(`tar -xzf ../${tarball} --strip-components=1`, { cwd });
  return fs
    .readdirSync(cwd, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(jsx?|tsx)$/.test(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

// Most .js files of a package are compiled already.
const looksLikeJsx = (path, source) =>
  path.endsWith('x') || /^(?!\s*(\*|\/[/*])).*(<\/[\w.]*>|\s\/>)/m.test(source);

// Positions are left out for speed: the offsets say the same.
const snapshot = (ast) => JSON.stringify(ast, (key, value) => (key === 'loc' ? undefined : value));

function examine(compiler, source, path) {
  const options = compiler.resolveOptions({});
  const { emitted, compilation, diagnostics } = compiler.lowerSource(source, path, options);
  const [first] = diagnostics;
  const said = first && `${first.loc.line}:${first.loc.column + 1} ${first.message} [${first.code}]`;
  if (!compilation) return { outcome: 'unparsed', reason: said };
  if (first) return { outcome: 'harmed', reason: said };

  const ast = compiler.parseFile(source, path, { attachComment: true });
  if (emitted || compiler.emitText(source, ast, compilation).code !== source)
    return { outcome: 'harmed', reason: 'The text changed.' };
  const before = snapshot(ast);
  compiler.emitBabel(ast.program, compiler.compile(ast.program, options, path), compiler.cloneNode);
  if (snapshot(ast) !== before) return { outcome: 'harmed', reason: 'The AST changed.' };
  return { outcome: /"type":"JSX(Element|Fragment)"/.test(before) ? 'unchanged' : 'withoutJsx' };
}

async function run(folder) {
  const compiler = await loadCompiler(folder);
  const results = { unchanged: [], withoutJsx: [], unparsed: [], harmed: [] };
  const seen = new Set();
  for (const name of PACKAGES) {
    const before = seen.size;
    for (const path of fetchSources(name, folder)) {
      const source = fs.readFileSync(path, 'utf8');
      const hash = createHash('sha256').update(source).digest('hex');
      if (seen.has(hash) || !looksLikeJsx(path, source)) continue;
      seen.add(hash);
      try {
        const { outcome, reason } = examine(compiler, source, path);
        results[outcome].push(`${relative(folder, path)}: ${reason}`);
      } catch (error) {
        results.harmed.push(`${relative(folder, path)}: ${error.stack}`);
      }
    }
    console.log(`${name}: ${seen.size - before} files`);
  }

  const { unchanged, withoutJsx, unparsed, harmed } = results;
  console.log(`\n${seen.size} distinct files from ${PACKAGES.length} packages`);
  console.log(`Unchanged: ${unchanged.length} with JSX, ${withoutJsx.length} without`);
  console.log([`Not parsed: ${unparsed.length}`, ...unparsed].join('\n  '));
  console.log([`Changed, reported or crashed: ${harmed.length}`, ...harmed].join('\n  '));
  return harmed.length === 0 && unchanged.length > 0;
}

const [kept] = process.argv.slice(2);
const folder = kept ? resolve(kept) : fs.mkdtempSync(join(tmpdir(), 'jsx-directives-no-harm-'));
fs.mkdirSync(folder, { recursive: true });
try {
  if (!(await run(folder))) process.exitCode = 1;
} finally {
  if (!kept) fs.rmSync(folder, { recursive: true, force: true });
}
