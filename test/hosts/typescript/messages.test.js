import { Output } from '../../../src/emit/text/output.ts';
import { cleanDiagnostics } from '../../../src/typescript/messages.ts';

// `x-model={text}` lowered as if to `(next) => next.a(text, text)`.
const output = new Output('x-model={text}');
const directive = { start: 0, end: 14 };
output.write('(next) => next.a(', directive);
output.copy(9, 13);
output.write(', ', directive);
output.copy(9, 13);
output.write(')', directive);
const lowering = { ...output, prefix: 'x', generatedNames: new Set(['next']) };

const [PARAMETER, USE, FIRST, SECOND] = [1, 10, 17, 23];
const at = (start, code, messageText = '') => ({
  file: { fileName: 'a.tsx' },
  start,
  length: 4,
  code,
  messageText,
});
const clean = (...diagnostics) => cleanDiagnostics(diagnostics, lowering);

test('drops what is said of a generated declaration', () => {
  expect(clean(at(PARAMETER, 6133), at(PARAMETER, 7006))).toEqual([]);
});

test('reports a copied expression once', () => {
  expect(clean(at(FIRST, 2345, 'One.'), at(SECOND, 2345, 'Other.'))).toEqual([at(FIRST, 2345, 'One.')]);
});

test('finds a name unused only if every copy is', () => {
  expect(clean(at(FIRST, 6133))).toEqual([]);
  expect(clean(at(FIRST, 6133), at(SECOND, 6133))).toHaveLength(1);
});

test("suggests the user's names only", () => {
  const suggest = (name) => at(FIRST, 2552, `Cannot find name 'text'. Did you mean '${name}'?`);
  expect(clean({ ...suggest('next'), relatedInformation: [at(PARAMETER, 2728)] })).toEqual([
    at(FIRST, 2304, "Cannot find name 'text'."),
  ]);
  expect(clean(suggest('test'))).toEqual([suggest('test')]);
});

test.each([
  [USE, 18046, "'next' is of type 'unknown'.", "'x-model' is of type 'unknown'."],
  [0, 2322, "Type '(next: string) => void' is wrong.", "Type '(arg: string) => void' is wrong."],
  [0, 2328, "Types of parameters 'next' and 'n' differ.", "Types of parameters 'arg' and 'n' differ."],
  [FIRST, 2339, "Property 'next' does not exist.", "Property 'next' does not exist."],
])('rewords at %i TS%i', (start, code, before, after) => {
  expect(clean(at(start, code, before))).toEqual([at(start, code, after)]);
});
