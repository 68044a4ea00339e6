// `npm run round-trip [-- <folder>]`: takes the sources of published packages through `migrate --from jsx` and `eject`,
// and prints what converted and what came back. A folder, if given, keeps the downloads and each stage's files.
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from '@babel/parser';
import { traverseFast } from '@babel/types';
import prettier from 'prettier';

/**
 * Three applications, then four libraries. `needs` is what a package's types need and do not bring. The options leave
 * out the checks that it was not written to pass.
 */
const PACKAGES = [
  { name: '@medusajs/dashboard', version: '2.4.0', needs: ['@medusajs/types@2.4.0'] },
  { name: '@docusaurus/theme-classic', version: '3.7.0' },
  { name: 'sanity', version: '3.70.0', needs: ['styled-components@6.1.14', '@types/lodash@4.17.14'] },
  { name: '@blueprintjs/core', version: '5.13.1' },
  { name: '@patternfly/react-core', version: '5.4.8', options: { strict: false } },
  {
    name: 'ra-ui-materialui',
    version: '5.3.0',
    options: { noImplicitAny: false },
    needs: [
      'ra-core@5.3.0',
      '@mui/material@5.16.7',
      '@mui/icons-material@5.16.7',
      '@tanstack/react-query@5.59.0',
      'react-hook-form@7.53.0',
      'react-router-dom@6.27.0',
    ],
  },
  { name: 'tldraw', version: '3.9.0', options: { useDefineForClassFields: true } },
];
const REACT_TYPES = ['@types/react@18.3.11', '@types/react-dom@18.3.1'];

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const STYLE = { singleQuote: true, printWidth: 100 };
const IS_TEST = /\.(test|spec|stories)\.|__(tests|mocks)__/;

const isJsx = (node) => node?.type === 'JSXElement' || node?.type === 'JSXFragment';
const isAnd = (node) => node.type === 'LogicalExpression' && node.operator === '&&';
const isMap = (node) => /CallExpression$/.test(node.type) && node.callee.property?.name === 'map';
const parseTsx = (code) => parse(code, { sourceType: 'module', plugins: ['jsx', 'typescript'] }).program;

function mayGiveJsx(node) {
  if (!node) return false;
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].some(mayGiveJsx);
  if (isAnd(node)) return mayGiveJsx(node.right);
  const body = isMap(node) && node.arguments[0]?.body;
  if (!body) return isJsx(node);
  let found = mayGiveJsx(body);
  traverseFast(body, (each) => (found ||= each.type === 'ReturnStatement' && mayGiveJsx(each.argument)));
  return found;
}

/** Every ternary, `&&` and `.map` that may result in JSX, wherever it stands. This shares no code with migrate. */
function countConstructs(code) {
  let count = 0;
  traverseFast(parseTsx(code), (node) => void (count += !isJsx(node) && mayGiveJsx(node) ? 1 : 0));
  return count;
}

/** The formatted text, with each `a ? b : null` spelled `a && b`. */
function normalise(code) {
  for (;;) {
    let found;
    traverseFast(parseTsx(code), (node) => {
      if (node.type === 'ConditionalExpression' && node.alternate.type === 'NullLiteral') found ??= node;
    });
    if (!found) return prettier.format(code, { ...STYLE, parser: 'typescript' });
    const [test, branch] = [found.test, found.consequent].map(({ start, end }) => code.slice(start, end));
    code = `${code.slice(0, found.start)}(${test}) && (${branch})${code.slice(found.end)}`;
  }
}

/** Copies a package's sources, formatted, into a project of their own. Gives the paths of those with JSX. */
async function createProject(installed, project, options) {
  fs.rmSync(project, { recursive: true, force: true });
  const all = fs.readdirSync(join(installed, 'src'), { recursive: true });
  const isFile = (name) => fs.statSync(join(installed, 'src', name)).isFile();
  const names = all.filter((name) => /\.tsx?$/.test(name) && !IS_TEST.test(name) && isFile(name));
  for (const name of names) {
    const filepath = join(project, 'src', name);
    const source = fs.readFileSync(join(installed, 'src', name), 'utf8');
    fs.mkdirSync(dirname(filepath), { recursive: true });
    fs.writeFileSync(
      filepath,
      name.endsWith('x') ? await prettier.format(source, { ...STYLE, filepath }) : source,
    );
  }
  const common = { target: 'es2022', module: 'preserve', jsx: 'preserve', skipLibCheck: true, noEmit: true };
  const config = {
    compilerOptions: { ...common, strict: true, noUnusedLocals: true, ...options },
    include: ['src'],
  };
  fs.writeFileSync(join(project, 'tsconfig.json'), JSON.stringify(config));
  fs.writeFileSync(join(project, '.prettierrc'), JSON.stringify(STYLE));
  fs.mkdirSync(join(project, 'node_modules'));
  for (const [name, target] of [['jsx-directives', '.'], ['prettier'], ['typescript']])
    fs.symlinkSync(
      join(ROOT, target ?? `node_modules/${name}`),
      join(project, 'node_modules', name),
      'junction',
    );
  return names.filter((name) => name.endsWith('x')).map((name) => join(project, 'src', name));
}

function report(title, { constructs, converted, bugs, changed, equal }) {
  const share = (part, whole) => `${part} of ${whole} (${Math.round((100 * part) / whole)}%)`;
  console.log(`${title}
  Conditions and loops converted: ${share(converted, constructs)}
  Left as likely bugs: ${share(bugs, constructs)}
  Changed files that came back equal: ${share(equal, changed)}`);
}

async function measure(folder, { name, version, options, needs = [] }) {
  fs.mkdirSync(folder, { recursive: true });
  const wanted = [`${name}@${version}`, ...REACT_TYPES, ...needs].join(' ');
  execSync(
    `npm install --prefix . --ignore-scripts --legacy-peer-deps --prefer-offline --no-audit --no-fund ${wanted}`,
    { cwd: folder },
  );
  const project = join(folder, 'project');
  const files = await createProject(join(folder, 'node_modules', name), project, options);
  function cli(...args) {
    const settings = { cwd: project, encoding: 'utf8', maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(ROOT, 'dist/cli.js'), ...args],
      settings,
    );
    if (status !== 0 && (args[0] !== 'check' || stderr))
      throw new Error(`${args[0]} failed on ${name}.\n${stderr}`);
    return stdout + stderr;
  }
  function stage(label) {
    fs.cpSync(join(project, 'src'), join(project, label), { recursive: true });
    const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
    const constructs = texts.reduce((sum, text) => sum + countConstructs(text), 0);
    return { texts, constructs, errors: cli('check').match(/error TS\d+/g)?.length ?? 0 };
  }

  const before = stage('before');
  const summary = cli('migrate', '--from', 'jsx', 'src', '--write');
  const migrated = stage('migrated');
  cli('eject', 'src', '--write', '--runtime-file', 'src/ejected-helpers.ts');
  const ejected = stage('ejected');

  const changed = [...files.keys()].filter((index) => before.texts[index] !== migrated.texts[index]);
  let equal = 0;
  for (const index of changed)
    if ((await normalise(before.texts[index])) === (await normalise(ejected.texts[index]))) equal++;
  const errors = [before, migrated, ejected].map((each) => each.errors);
  const counts = {
    constructs: before.constructs,
    converted: before.constructs - migrated.constructs,
    bugs: summary.match(/Likely bug:/g)?.length ?? 0,
    changed: changed.length,
    equal,
  };
  report(name, counts);
  console.log(`  Type errors before, migrated and ejected: ${errors.join(', ')}
${summary.slice(summary.indexOf('Conditions,')).replace(/^(?=.)/gm, '  ')}`);
  if (Math.max(...errors) > before.errors) process.exitCode = 1;
  return counts;
}

const folder = process.argv[2] ? resolve(process.argv[2]) : fs.mkdtempSync(join(tmpdir(), 'round-trip-'));
try {
  const total = {};
  for (const each of PACKAGES) {
    const counts = await measure(join(folder, each.name.replace('/', '-')), each);
    for (const [key, count] of Object.entries(counts)) total[key] = (total[key] ?? 0) + count;
  }
  report('All packages', total);
} finally {
  if (!process.argv[2]) fs.rmSync(folder, { recursive: true, force: true });
}
