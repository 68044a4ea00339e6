// What both emitters must get right apart from what renders: imports, maps, options and errors.
import { parse } from '@babel/parser';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from '../../../src/index.ts';
import { plugin, TOOLCHAINS } from './support.js';

const HOSTS = [
  { name: 'transform()', lower: (code, options) => transform(code, { filename: 'App.jsx', ...options }) },
  ...TOOLCHAINS.map(({ name, compile }) => ({
    name,
    lower: (code, options = {}) => compile(code, { plugins: [[plugin, options]], sourceMaps: true }),
  })),
];

function positionOf(text, part) {
  expect(text).toContain(part);
  const lines = text.slice(0, text.indexOf(part)).split('\n');
  return { line: lines.length, column: lines.at(-1).length };
}

function importsOf(code) {
  const { body } = parse(code, { sourceType: 'module', plugins: ['jsx'] }).program;
  const imports = body.filter(({ type }) => type === 'ImportDeclaration');
  return imports.map(({ source, specifiers }) => [
    source.value,
    ...specifiers.map(({ imported }) => imported.name),
  ]);
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  throw new Error('Nothing was thrown.');
}

describe.each(HOSTS)('$name', ({ lower }) => {
  test.each([
    ['<b />', []],
    ['<b x-if={a} />', []],
    ['<b x-for={a in b} />', ['asList']],
    ['<><b x-class={a} /><i x-class={b} /></>', ['classNames']],
    ['<b x-for={a in b} x-class={a} />', ['asList', 'classNames']],
  ])('%s imports only %j', (jsx, helpers) => {
    const expected = helpers.length > 0 ? [['jsx-directives/runtime', ...helpers]] : [];
    expect(importsOf(lower(`export default ${jsx};`).code)).toEqual(expected);
  });

  test('takes the prefix and runtime options', () => {
    const { code } = lower('<b r-class={a} x-if={b} />', {
      prefix: 'r',
      runtime: './helpers.js',
      allow: ['x-if'],
    });
    expect(importsOf(code)).toEqual([['./helpers.js', 'classNames']]);
    expect(code).toContain('x-if={b}');
  });

  test('names a wrong option', () => {
    expect(() => lower('', { prefx: 'r' })).toThrow('"prefx"');
    expect(() => lower('', { prefix: 1 })).toThrow('"prefix"');
  });

  test("keeps 'use client' first", () => {
    const { code } = lower("'use client'\nexport default <b x-class={a} />;");
    expect(code).toMatch(/^'use client';?\s+import /);
  });

  test.each(['\n', '\r\n'])('maps moved and untouched code to its place, with %j', (newline) => {
    const source = [
      'const before = "😀" + first;',
      'export const App = () => (',
      '  <ul x-show={isShown}>',
      '    <li title={heading} x-class={classes}',
      '        x-if={isListed} x-for={item in source}>',
      '      {content}',
      '    </li>',
      '    <li x-empty>{fallback}</li>',
      '  </ul>',
      ');',
      'last();',
    ].join(newline);
    const { code, map } = lower(source);
    const trace = new TraceMap(map);
    for (const word of [
      'first',
      'isShown',
      'heading',
      'classes',
      'isListed',
      'source',
      'item',
      'content',
      'fallback',
      'last',
    ]) {
      const { line, column, source: file } = originalPositionFor(trace, positionOf(code, word));
      expect({ word, file, line, column }).toEqual({ word, file: 'App.jsx', ...positionOf(source, word) });
    }
    // A stack trace through a helper leads to its directive.
    expect(originalPositionFor(trace, positionOf(code, 'asList(')).line).toBe(5);
    expect(originalPositionFor(trace, positionOf(code, 'classNames(')).line).toBe(4);
  });

  test('throws the first error with its file, place and frame', () => {
    const error = thrownBy(() => lower('<div>\n  <b x-else />\n  <i x-show />\n</div>'));
    expect(error.loc).toEqual({ line: 2, column: 5 });
    expect(error.code).toBe('else-without-if');
    expect(error.message).toMatch(/App\.jsx.*x-else has no x-if before it/);
    expect(error.message).toContain('> 2 |   <b x-else />');
    expect(error.diagnostics.map(({ code }) => code)).toEqual(['else-without-if', 'missing-value']);
  });
});

describe('the result of transform()', () => {
  test('is code, a version 3 map and warnings', () => {
    const source = 'const  a:T = <b x-if={ok} /> // kept';
    expect(transform(source, { filename: 'src/App.tsx' })).toEqual({
      code: 'const  a:T = ok ? <b /> : null // kept',
      map: {
        version: 3,
        sources: ['src/App.tsx'],
        sourcesContent: [source],
        names: [],
        mappings: expect.any(String),
      },
      warnings: [],
    });
  });

  test.each(['<b x-placement="top" />', '// x-if\n<b />', 'not even ( code', ''])(
    'is %j unchanged',
    (code) => {
      expect(transform(code)).toEqual({ code, map: null, warnings: [] });
    },
  );

  test('is an error like any other when the source does not parse', () => {
    const error = thrownBy(() => transform('<b x-if={a +} />'));
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ code: 'syntax-error', loc: { line: 1, column: 12 } });
    expect(error.frame).toContain('> 1 | <b x-if={a +} />');
  });
});
