/** What a run prints. */
import { relative } from 'node:path';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { SourceFile } from '../../node/files.ts';
import { withSlashes } from '../../node/slashes.ts';

export interface Tally {
  total: number;
  changed: number;
  /** Constructs that were left as they are. */
  problems: number;
  /** Files that could not be read, parsed or written. */
  failed: number;
  skipped: number;
}

/** A unified diff that `git apply` takes. */
export function diffOf({ path, text, bytes, mark: encoding }: SourceFile, code: string): string {
  const name = withSlashes(relative('.', path));
  const mark = encoding === 'utf-8' ? '\uFEFF' : '';
  const before = bytes ? `a/${name}` : '/dev/null';
  return createTwoFilesPatch(before, `b/${name}`, mark + text, mark + code, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

export const placeOf = (path: string, { line, column }: { line: number; column: number }): string =>
  `${path}:${line}:${column + 1}`;

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

export function summaryOf({ total, changed, problems, failed, skipped }: Tally, isWritten: boolean): string {
  const lines = [
    `${isWritten ? 'Changed' : 'Would change'} ${changed} of ${count(total, 'file')}.`,
    skipped > 0 && `Skipped ${count(skipped, 'file')} in node_modules or ignored by git.`,
    problems > 0 && `Could not convert ${count(problems, 'construct')}: see above.`,
    failed > 0 && `Could not read, parse or write ${count(failed, 'file')}: see above.`,
    !isWritten && changed > 0 && 'Nothing was written. Add --write to apply the changes.',
  ];
  return lines.filter(Boolean).join('\n');
}

export const unsavedWarning = (paths: string[]): string =>
  `Warning: git cannot undo the rewrite of ${count(paths.length, 'file')} with uncommitted changes, such as ${paths[0]}. Commit first to keep the directives.`;
