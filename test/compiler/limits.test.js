import { execFileSync } from 'node:child_process';

const compiled = { code: 'compiled' };
const refused = (code, line = expect.any(Number)) => ({ code, line, isShort: true });

// Babel parses a file and walks it before a plugin sees it, so what is too deep for that is not ours to refuse.
const CASES = [
  ['a chain of 500', compiled, 'transform', 'babel'],
  ['100 nested loops', compiled, 'transform', 'babel'],
  ['a case of 20,000 values', compiled, 'transform'],
  ['20,000 siblings', compiled, 'transform'],
  ['a chain of 700', refused('too-deep'), 'transform', 'babel'],
  ['a chain of 20,000', refused('too-deep'), 'transform'],
  ['chains in chains', refused('too-deep'), 'transform', 'babel'],
  ['20,000 cases', refused('too-deep'), 'transform'],
  ['20,000 conditions in else', refused('too-deep', 1), 'transform'],
  ['250 nested loops', refused('too-deep'), 'transform', 'babel'],
  ['50,000 nested elements', refused('too-deep'), 'transform'],
  ['50,000 parentheses', refused('too-deep', 2), 'transform'],
  ['a name of 50,000 parts', refused('too-deep', 1), 'transform'],
  ['6 MB', refused('file-too-large', 1), 'transform'],
].flatMap(([input, expected, ...hosts]) => hosts.map((host) => ({ host, input, expected })));

let outcomes;
beforeAll(() => {
  const runs = JSON.stringify(CASES.map(({ host, input }) => [host, input]));
  const args = ['--max-old-space-size=512', 'test/support/limits-probe.js', runs];
  outcomes = JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8', timeout: 55_000 }));
});

test.each(CASES)('$input through $host gives $expected.code', (run) => {
  expect(outcomes[CASES.indexOf(run)]).toEqual(run.expected);
});
