/** Runs a dialect on a file, leaving out the changes whose result the compiler would refuse. */
import type { Diagnostic } from '../../../compiler/index.ts';
import type { Output } from '../../../emit/text/output.ts';
import { locate } from '../../../syntax/lines.ts';
import { contains, endOf, startOf } from '../../../syntax/ranges.ts';
import { lowerSource } from '../../../transform.ts';
import type { Codemod, Problem } from '../../codemod.ts';
import { renderWithImports } from './imports.ts';
import { type Change, type Dialect, Migration, placeOf, type Run } from './migration.ts';

export function runDialect(
  dialect: Dialect,
  run: Run,
  source: string,
  filename: string,
): ReturnType<Codemod> {
  const errorsIn = (code: string): Diagnostic[] => lowerSource(code, filename, run.options).diagnostics;
  const barred = new Set<string>();
  const refusals: Problem[] = [];
  let known: Diagnostic[] | undefined;

  // One change may build on another, so the dialect starts again whenever one is barred.
  for (;;) {
    const migration = new Migration(source, filename, run.options, barred);
    const { problems, released } = migration;
    const old = (known ??= run.options.pattern.test(source) ? errorsIn(source) : []);
    const result = (code: string, errors: Diagnostic[]): ReturnType<Codemod> => ({
      code,
      problems: [...problems, ...refusals, ...errors]
        .map(({ message, loc }) => ({ message, loc }))
        .sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column),
    });

    dialect(migration, run);
    const changes = migration.changes.filter(({ edits }) => edits.length > 0);
    if (changes.length === 0 && released.size === 0) return result(source, old);
    const output = renderWithImports(
      migration,
      changes.flatMap(({ edits }) => edits),
    );
    if (output.code === source) return result(source, old);

    const errors = errorsIn(output.code).map((error) => ({
      ...error,
      start: sourceOffset(output, error.start),
    }));
    const added = errors.filter((error) => !isAmong(old, error));
    if (added.length === 0)
      return result(
        output.code,
        old.filter((error) => isAmong(errors, error)),
      );

    // An error outside every change may follow from one inside, so those come first.
    const inside = added.filter(({ start }) => innermost(changes, start));
    for (const { start, message } of inside.length > 0 ? inside : added) {
      const culprit = innermost(changes, start);
      if (culprit && barred.has(placeOf(culprit.node))) continue;
      const loc = locate(source, culprit ? startOf(culprit.node) : start);
      refusals.push({ message: `The result would not compile: ${message}`, loc });
      if (culprit) barred.add(placeOf(culprit.node));
    }
    if (inside.length === 0) return result(source, old);
  }
}

const isAmong = (errors: Diagnostic[], { code, start }: Diagnostic): boolean =>
  errors.some((error) => error.code === code && error.start === start);

function sourceOffset({ segments, source }: Output, offset: number): number {
  const segment = segments.find(({ generatedEnd }) => offset < generatedEnd);
  if (!segment) return source.length;
  return segment.sourceStart + (segment.isCopy ? offset - segment.generatedStart : 0);
}

function innermost(changes: Change[], offset: number): Change | undefined {
  const size = ({ node }: Change): number => endOf(node) - startOf(node);
  const around = changes.filter(({ node }) => contains(node, { start: offset, end: offset + 1 }));
  return around.sort((a, b) => size(a) - size(b))[0];
}
