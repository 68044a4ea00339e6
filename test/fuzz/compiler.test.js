import { generate } from '@babel/generator';
import { cloneNode, traverseFast } from '@babel/types';
import fc from 'fast-check';
import { compile, resolveOptions } from '../../src/compiler/index.ts';
import { emitBabel } from '../../src/emit/babel/index.ts';
import { haveSameShape } from '../../src/syntax/ast.ts';
import { lineStarts } from '../../src/syntax/lines.ts';
import { parseFile } from '../../src/syntax/parse.ts';
import { lowerSource } from '../../src/transform.ts';
import { listFixtures } from '../support/fixtures.js';
import { MUTATIONS } from './mutations.js';
import { dice, pick, settings } from './random.js';

const options = resolveOptions();
const fixtures = listFixtures().filter(({ source }) => source.length < 1500);

const inputs = fc
  .tuple(dice, fc.array(fc.tuple(dice, dice, dice, dice), { minLength: 1, maxLength: 3 }))
  .map(([roll, steps]) => {
    const { source, filename } = pick(fixtures, roll);
    const mutated = steps.reduce((text, [kind, ...rolls]) => pick(MUTATIONS, kind)(text, ...rolls), source);
    return { source: mutated, filename: roll % 3 ? `input${/\.\w+$/.exec(filename)[0]}` : 'input.tsx' };
  });

/** The program as Babel would print it, less its `{}` children, which mean nothing. */
function meaningOf(code, filename) {
  const { program } = parseFile(generate(parseFile(code, filename)).code, filename);
  traverseFast(program, (node) => {
    if (node.children)
      node.children = node.children.filter((child) => child.expression?.type !== 'JSXEmptyExpression');
  });
  return program.body;
}

function throughBabel(source, filename) {
  const ast = parseFile(source, filename, { attachComment: true });
  emitBabel(ast.program, compile(ast.program, options, filename), cloneNode);
  return generate(ast).code;
}

/** Returns what came of the input, and fails unless that is a located error or output that both emitters agree on. */
function check({ source, filename }) {
  const { emitted, diagnostics } = lowerSource(source, filename, options);
  for (const { loc, start, message } of diagnostics) {
    // A byte-order mark takes no column.
    const skipped = loc.line === 1 && start > 0 && source.startsWith('\uFEFF') ? 1 : 0;
    expect(lineStarts(source)[loc.line - 1] + loc.column + skipped).toBe(start);
    expect(message).not.toMatch(/%\w+%/);
  }
  if (diagnostics.length > 0) return 'refused';
  if (!emitted) return 'unchanged';

  // A slot may be named like a directive, which a second compilation would take for one.
  if (/x-slot:\s*x-/.test(source)) return 'skipped';
  const again = lowerSource(emitted.code, filename, options);
  expect({ code: emitted.code, left: again.diagnostics, changes: !!again.emitted }).toEqual({
    code: emitted.code,
    left: [],
    changes: false,
  });
  const printed = throughBabel(source, filename);
  if (!haveSameShape(meaningOf(emitted.code, filename), meaningOf(printed, filename))) {
    throw new Error(`The emitters disagree.\n\nText:\n${emitted.code}\n\nBabel:\n${printed}`);
  }
  return 'compiled';
}

test('a mutated fixture gives a located error, or output that both emitters agree on', () => {
  const counts = { refused: 0, unchanged: 0, skipped: 0, compiled: 0 };
  const { numRuns, seed } = settings(1000);
  fc.assert(
    fc.property(inputs, (input) => void counts[check(input)]++),
    { numRuns, seed, endOnFailure: true },
  );
  // Mutations that only broke the syntax would prove nothing.
  expect(counts.compiled).toBeGreaterThan(numRuns / 10);
}, 3_600_000);
