// Files as people save them. `check` and the editor have theirs in integration/hard-input.test.js.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import babel from '@babel/core';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { Linter } from 'eslint';
import { transform } from 'jsx-directives';
import plugin from 'jsx-directives/babel';
import lint from 'jsx-directives/eslint';
import { ROOT } from '../support/package.js';

const BOM = '\uFEFF';
const viaText = (source, filename = 'a.jsx', options) => transform(source, { filename, ...options });
const viaBabel = (source, filename = 'a.jsx', options = {}) =>
  babel.transformSync(source, {
    filename,
    plugins: [[plugin, options]],
    configFile: false,
    sourceMaps: true,
  });

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

function placeOf(text, part) {
  const lines = text.slice(0, text.lastIndexOf(part)).split(/\r\n|[\r\n\u2028]/);
  return { line: lines.length, column: lines.at(-1).length };
}
const shownPlaceOf = (text, part) => placeOf(text.replace(BOM, ''), part);

const eslint = (rule) => ({
  plugins: { own: lint },
  languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  rules: { [`own/${rule}`]: 'error' },
});

describe.each([
  ['a byte-order mark', BOM],
  ['CRLF', 'a;\r\n\r\nb;\r\n'],
  ['a lone CR', 'a;\r// b\r'],
  ['U+2028', 'a;\u2028// b\u2028'],
  ['a shebang', '#!/usr/bin/env node\n'],
  ['tabs, emoji and CJK', '\t\tf("😀👩‍👩‍👧", 漢字);\t'],
])('after %s', (_, start) => {
  describe.each([
    ['transform', viaText],
    ['Babel', viaBabel],
  ])('%s', (_, compile) => {
    test('maps the code', () => {
      const source = `${start}<p x-for={row in rows} x-if={shown}>😀{inner}</p>; after;`;
      const { code, map } = compile(source);
      for (const name of ['rows', 'shown', 'inner', 'after'])
        expect(originalPositionFor(new TraceMap(map), placeOf(code, name))).toMatchObject(
          placeOf(source, name),
        );
    });

    test('places an error', () => {
      const source = `${start}<p x-else />`;
      const { loc, frame, diagnostics } = errorOf(() => compile(source));
      expect(loc).toMatchObject(shownPlaceOf(source, 'x-else'));
      expect(source.slice(diagnostics[0].start, diagnostics[0].end)).toBe('x-else');
      const [line, marker] = frame
        .replace(/[漢字]/g, '..')
        .split('\n')
        .slice(-2);
      expect(line.slice(marker.indexOf('^'), marker.length)).toBe('x-else');
      expect(frame).not.toContain(BOM);
    });
  });

  test('a syntax error has its place', () => {
    const source = `${start}<p x-if={a ]} />`;
    const { loc, diagnostics } = errorOf(() => viaText(source));
    expect(loc).toEqual(shownPlaceOf(source, ']'));
    expect(source[diagnostics[0].start]).toBe(']');
  });

  test('ESLint reports and fixes', () => {
    const source = `${start}<p x-if="ok" />;`;
    const { line, column } = shownPlaceOf(source, 'x-if');
    const config = eslint('valid-directives');
    expect(new Linter().verify(source, config)).toMatchObject([{ line, column: column + 1 }]);
    expect(new Linter().verifyAndFix(source, config).output).toBe(`${start}<p x-if={ok} />;`);
  });
});

describe.each(['\n', '\r\n', '\r'])('with lines that end in %j', (newline) => {
  test.each(['', BOM])('imports go below a shebang', (mark) => {
    const { code } = viaText([`${mark}#!/usr/bin/env node`, '<p x-for={a in b} />;', ''].join(newline));
    expect(code.split(newline)).toEqual([
      `${mark}#!/usr/bin/env node`,
      expect.stringMatching(/^import .*;$/),
      expect.stringMatching(/<p.*;$/),
      '',
    ]);
  });

  test("ESLint's rewrite keeps them", () => {
    const lines = (...middle) => [`${BOM}<div>`, ...middle, '</div>;'].join(newline);
    const source = lines('\t{a ? <b /> : <i />}');
    const [report] = new Linter().verify(source, eslint('prefer-directives'));
    const { range, text } = report.fix ?? report.suggestions[0].fix;
    expect(source.slice(0, range[0] + 1) + text + source.slice(range[1] + 1)).toBe(
      lines('\t<b x-if={a} />', '\t<i x-else />'),
    );
  });
});

test.each([viaText, viaBabel])("a custom directive's path may have spaces", (compile) => {
  const file = join(ROOT, "my app/it's 漢字/tool tip.js");
  for (const source of [file, pathToFileURL(file).href]) {
    const options = { directives: [{ name: 'tip', source }] };
    const { code } = compile('<p tip="a" />', join(ROOT, 'my app/a b.js'), options);
    const sources = babel.parseSync(code, { plugins: [plugin], configFile: false }).program.body;
    expect(sources.map((each) => each.source?.value)).toContain("./it's 漢字/tool tip.js");
  }
});

const SYNTAX = {
  'a.js': [
    '@a export class A { @b.c() accessor d; }',
    'export @a class A {}',
    'class A { @a().b c(@d e) {} }',
    '// @flow\nopaque type A = ?{| +b: 1 |}; f<A>((c: any));',
    'const ref = useRef<?A>(null);',
    'enum A { B }',
  ],
  'a.tsx': [
    'const f = <const T,>(a: T) => a satisfies T;',
    'using a = b; await using c = d;',
    'abstract class A { abstract accessor a: 1; static accessor #b; }',
    "import defer * as a from 'a'; import b from 'b' with { type: 'json' };",
    '@a export class A { constructor(@b() private c: C) {} }',
    'export @a class A { constructor(@b() private c: C) {} }',
    'class A {} interface A {} namespace A {}',
    "import type { A } from 'a'; const A = 1;",
    'declare class A {} function A() {}',
    'function A() {} declare class A {}',
  ],
};

test.each(Object.entries(SYNTAX).flatMap(([name, list]) => list.map((code) => [name, code])))(
  '%s may hold %j',
  (filename, code) => {
    expect(viaText(`${code}\n<p x-if={ok} />;`, filename).code).toBe(`${code}\nok ? <p /> : null;`);
  },
);

test.each([
  ['a.mts', "export const a = <string>'x-if';"],
  ['a.cts', "import a = require('a'); export = <T>(b: T) => 'x-if';"],
  ['a.d.ts', "export const a: { 'x-if': boolean };"],
  ['a.d.mts', "export const a: { 'x-if': boolean };"],
])('%s, which only names a directive, stays as it is', (filename, code) => {
  expect(viaText(code, filename).code).toBe(code);
});

test('a parameter decorator hides no other error', () => {
  const source = 'export @a class A { constructor(@b c) {} }\n1 = <p x-if={a} />;';
  expect(errorOf(() => viaText(source, 'a.tsx')).loc).toEqual({ line: 2, column: 0 });
});

test.each([
  ['const a = b as A;', true],
  ['export default component A(b: B) {}', true],
  ['hook useA() {}', true],
  ['// @flow\ntype A = B extends C ? 1 : 2;', true],
  ['const a = b c;', false],
])("whether the error in %j names Flow's newer syntax: %s", (code, isNamed) => {
  const error = errorOf(() => viaText(`${code}\n<p x-if={ok} />;`, 'a.js'));
  expect([error.code, error.reason.includes('hermes-parser')]).toEqual(['syntax-error', isNamed]);
});

test('code that only a script may hold stays a script', () => {
  const { code } = transform('with (page) render(<p x-class="a" />);', { filename: 'input.jsx' });
  expect(code).toContain('const { classNames } = require(');
});
