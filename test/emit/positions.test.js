import { resolveOptions } from '../../src/compiler/index.ts';
import { toGenerated, toSource } from '../../src/emit/text/positions.ts';
import { lowerSource } from '../../src/transform.ts';

const source =
  'const a = <ul><li title={label} x-for={item in items} {...rest} x-class="c">{item.name}</li></ul>;';
const { code, segments } = lowerSource(source, 'a.jsx', resolveOptions()).emitted;
const spanOf = (text, part) => ({ start: text.indexOf(part), end: text.indexOf(part) + part.length });

test.each(['label', 'items', 'item.name'])('%s maps there and back', (part) => {
  expect(toGenerated(segments, spanOf(source, part))).toEqual([spanOf(code, part)]);
  expect(toSource(segments, spanOf(code, part))).toEqual({ ...spanOf(source, part), isExact: true });
});

test('generated text maps to its directive, which has no copy', () => {
  const directive = spanOf(source, 'x-for={item in items}');
  expect(toSource(segments, spanOf(code, '.map('))).toEqual({ ...directive, isExact: false });
  expect(toGenerated(segments, directive)).toEqual([]);
});

test('an expression that is used again has several copies', () => {
  const copies = toGenerated(segments, spanOf(source, 'rest'));
  expect(copies.map(({ start, end }) => code.slice(start, end))).toEqual(['rest', 'rest', 'rest']);
});
