/** Makes a dialect's changes, leaving out those whose result the compiler would refuse. */
import type { Diagnostic } from '../../../compiler/diagnostics.ts';
import { lowerSource } from '../../../emit/lower-source.ts';
import { endOf, type Output, startOf } from '../../../emit/output.ts';
import type { Codemod } from '../../codemod.ts';
import { renderWithImports } from './imports.ts';
import type { Change, Migration } from './migration.ts';
import { contains } from './nodes.ts';

export function finish(migration: Migration): ReturnType<Codemod> {
  const { source, filename, options, problems, file } = migration;
  const errorsIn = (code: string): Diagnostic[] =>
    lowerSource(code, filename, options).diagnostics.filter(({ severity }) => severity === 'error');
  const known = file.uses.size > 0 || file.tagLocals.size > 0 ? errorsIn(source) : [];

  let changes = migration.changes.filter(({ edits }) => edits.length > 0);
  let code = source;
  let remaining = known;
  while (changes.length > 0 || migration.released.size > 0) {
    const output = renderWithImports(
      migration,
      changes.flatMap(({ edits }) => edits),
    );
    if (output.code === source) break;
    const errors = errorsIn(output.code).map((error) => ({
      ...error,
      start: sourceOffset(output, error.start),
    }));
    const isSame = (a: Diagnostic, b: Diagnostic): boolean => a.code === b.code && a.start === b.start;
    const added = errors.filter((error) => !known.some((each) => isSame(each, error)));
    if (added.length === 0) {
      code = output.code;
      remaining = known.filter((each) => errors.some((error) => isSame(each, error)));
      break;
    }
    if (changes.length === 0) break;
    const refused = new Set<Change>();
    for (const error of added) {
      for (const change of blame(changes, error.start)) {
        if (!refused.has(change))
          migration.report(change.node, `The result would not compile: ${error.message}`);
        refused.add(change);
      }
    }
    changes = changes.filter((change) => !refused.has(change));
  }

  const all = [...problems, ...remaining.map(({ message, loc }) => ({ message, loc }))];
  return { code, problems: all.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column) };
}

function sourceOffset({ segments, source }: Output, offset: number): number {
  const segment = segments.find(({ generatedEnd }) => offset < generatedEnd);
  if (!segment) return source.length;
  return segment.sourceStart + (segment.isCopy ? offset - segment.generatedStart : 0);
}

/** The innermost change around an error; if there is none, any of them may be the cause. */
function blame(changes: Change[], offset: number): Change[] {
  const size = ({ node }: Change): number => endOf(node) - startOf(node);
  const around = changes.filter(({ node }) => contains(node, { start: offset, end: offset + 1 }));
  return around.length > 0 ? around.sort((a, b) => size(a) - size(b)).slice(0, 1) : changes;
}
