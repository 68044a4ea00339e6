/** @jest-environment ./test/support/dom-environment.js */
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, extname, join } from 'node:path';
import { transformSync } from '@swc/core';
import { createEjection } from '../../src/codemods/eject/index.ts';
import { RuntimeFile } from '../../src/codemods/eject/runtime/file.ts';
import { loadOptions } from '../../src/node/options/index.ts';
import { commentOf, renderedText } from '../../src/syntax/jsx.ts';
import { parseFile } from '../../src/syntax/parse.ts';
import { listFixtures } from '../support/fixtures.js';
import { isScript } from '../support/modules.js';
import { createFolder, ROOT } from '../support/package.js';
import { runFixture } from '../support/run-fixture.js';

const catalogue = JSON.parse(readFileSync(join(ROOT, 'dist/helpers.json'), 'utf8'));
// Inside the checkout, where the helpers find React.
const folder = createFolder({}, join(ROOT, 'test/integration/.project-'));
afterAll(() => rmSync(folder.path, { recursive: true }));

const lowerJsx = (code, filename, isModule) =>
  transformSync(code, {
    swcrc: false,
    isModule,
    jsc: {
      target: 'es2022',
      parser: /\.tsx?$/.test(filename)
        ? { syntax: 'typescript', tsx: filename.endsWith('x') }
        : { syntax: 'ecmascript', jsx: true },
      transform: { react: { runtime: 'automatic' } },
    },
  }).code;

/** Ejects the fixture's modules, with a runtime file that has only their helpers. */
function eject({ name, filename, source }, options) {
  const extension = isScript(source, filename) ? '.cjs' : extname(filename) === '.tsx' ? '.ts' : '.mjs';
  const path = join(folder.path, name.replace('/', '-') + extension);
  // Node's resolver needs the extension, and this habit gets it.
  const runtime = new RuntimeFile(path, catalogue, new Map([['a.ts', "import a from './a.ts'"]]));
  const { codemod } = createEjection(options, runtime);

  const ejected = new Map();
  for (const each of readdirSync(dirname(filename), { recursive: true })) {
    if (!/\.[cm]?[jt]sx?$/.test(each) || /^(steps|options|helpers)\.js$/.test(each)) continue;
    const file = join(dirname(filename), each);
    const { code, problems } = codemod(readFileSync(file, 'utf8'), file);
    // That fixture takes the type of a tag, which is reported.
    const left = name === 'tags/typescript' ? ["'jsx-directives/tags"] : [];
    expect(problems).toHaveLength(left.length);
    expect(code.match(/['"]jsx-directives[\w/]*/g) ?? []).toEqual(left);
    expect(codemod(code, file).code).toBe(code);
    ejected.set(file, code);
  }
  const change = runtime.change();
  if (change) writeFileSync(path, change.code);
  return ejected;
}

/** Adds a numbered comment wherever JSX or the code inside it has room for one. */
function withComments(source, filename) {
  const places = new Set();
  const children = new Set();
  JSON.stringify(parseFile(source, filename).program, (_, node) => {
    if (node?.type === 'JSXExpressionContainer') places.add(node.start + 1).add(node.end - 1);
    if (node?.type === 'JSXOpeningElement')
      for (const { end } of [node.name, ...node.attributes]) places.add(end);
    if (node?.type === 'JSXClosingElement') places.add(node.end - 1);
    if (node?.type === 'BinaryExpression') places.add(node.left.end).add(node.right.start);
    if (/^(ObjectProperty|ImportSpecifier)$/.test(node?.type)) places.add(node.start).add(node.end);
    if (node?.type === 'JSXElement')
      for (const { type, start } of node.children) if (type === 'JSXElement') children.add(start);
    return typeof node === 'bigint' ? undefined : node;
  });
  const spellings = [
    (text) => ` /* ${text} */ `,
    (text) => ` // ${text}\n`,
    (text) => ` /* ${text}\n */ `,
    (text) => `\n // ${text}\n`,
  ];
  const all = [...[...places].map((at) => [at, false]), ...[...children].map((at) => [at, true])];
  let code = source;
  all
    .sort(([a], [b]) => b - a)
    .forEach(([at, isChild], index) => {
      const comment = spellings[index % spellings.length](`note-${index}.`);
      code = code.slice(0, at) + (isChild ? `{${comment}}` : comment) + code.slice(at);
    });
  return { code, notes: all.map((_, index) => `note-${index}.`) };
}

/** The same for programs that differ only in layout, parentheses and comments. */
const meaningOf = (program) =>
  JSON.stringify(program, (key, value) => {
    if (/^(start|end|loc|extra|selfClosing|closingElement)$/.test(key)) return undefined;
    if (typeof value === 'bigint') return String(value);
    return key === 'children' ? renderedChildren(value) : value;
  });

function renderedChildren(children) {
  const parts = [];
  for (const child of children.filter((each) => !commentOf(each))) {
    if (child.type !== 'JSXText') parts.push(child);
    else parts.push((typeof parts.at(-1) === 'string' ? parts.pop() : '') + renderedText(child));
  }
  return parts.filter((part) => part !== '');
}

const fixtures = listFixtures().filter(({ error }) => !error);

describe.each(fixtures.map((fixture) => [fixture.name, fixture]))('%s, ejected,', (_, fixture) => {
  test('behaves the same with no plugin', async () => {
    const ejected = eject(fixture, loadOptions(await fixture.loadOptions()));
    const compile = (source, filename) => ({
      code: lowerJsx(ejected.get(filename) ?? source, filename, !isScript(source, filename)),
    });
    await runFixture(fixture, { compile });
  });

  test('loses no comment, wherever it stands', async () => {
    const { source, filename } = fixture;
    const { codemod } = createEjection(loadOptions(await fixture.loadOptions()));
    const commented = withComments(source, filename);
    const { code, problems } = codemod(commented.code, filename);
    expect(problems).toEqual([]);

    const { comments, program } = parseFile(code, filename);
    const kept = comments.map(({ value }) => value).join();
    expect(commented.notes.filter((note) => !kept.includes(note))).toEqual([]);
    expect(meaningOf(program)).toBe(meaningOf(parseFile(codemod(source, filename).code, filename).program));
  });
});
