/** Prints as tsc does. The API formats a diagnostic, but none of what goes around it. */
import { relative } from 'node:path';
import { withSlashes } from '../../../node/slashes.ts';
import { CATEGORY } from '../../../typescript/messages.ts';
import type { CompilerOptions, NativeDiagnostic, Session } from './api.ts';
import type { Outcome } from './project.ts';

const grey = (text: string): string => `\x1b[90m${text}\x1b[0m`;
const print = (text: string): void => void process.stdout.write(text);

function isPretty({ pretty }: CompilerOptions): boolean {
  if (typeof pretty === 'boolean') return pretty;
  const { NO_COLOR, FORCE_COLOR } = process.env;
  return !NO_COLOR && (!!FORCE_COLOR || !!process.stdout.isTTY);
}

export const errorsIn = (diagnostics: NativeDiagnostic[]): NativeDiagnostic[] =>
  diagnostics.filter(({ category }) => category === CATEGORY.error);

export function printOutcome({ native, api }: Session, outcome: Outcome, options: CompilerOptions): void {
  for (const diagnostic of options.quiet ? [] : outcome.diagnostics) {
    if (isPretty(options)) print(`${native.formatDiagnosticsWithColorAndContext([diagnostic], api)}\n`);
    else print(native.formatDiagnostics([diagnostic], api));
  }
  if (options.listEmittedFiles) for (const path of outcome.outputs) print(`TSFILE: ${path}\n`);
  if (options.listFiles || options.listFilesOnly) for (const path of outcome.inputs) print(`${path}\n`);
}

export function printSummary(diagnostics: NativeDiagnostic[], options: CompilerOptions): void {
  const errors = errorsIn(diagnostics);
  if (errors.length === 0 || !isPretty(options)) return;
  const byFile = new Map<string, { place: string; count: number }>();
  for (const { fileName, startPosition } of errors) {
    if (!fileName) continue;
    const place = withSlashes(relative('.', fileName)) + grey(`:${(startPosition?.line ?? 0) + 1}`);
    const row = byFile.get(fileName) ?? { place, count: 0 };
    byFile.set(fileName, { ...row, count: row.count + 1 });
  }
  const rows = [...byFile].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, row]) => row);
  const found = errors.length === 1 ? 'Found 1 error' : `Found ${errors.length} errors`;
  if (!rows[0]) return print(`\n${found}.\n\n`);
  if (errors.length === 1) return print(`\n${found} in ${rows[0].place}\n\n`);
  if (rows.length === 1) return print(`\n${found} in the same file, starting at: ${rows[0].place}\n\n`);
  const table = rows.map(({ place, count }) => `${String(count).padStart(6)}  ${place}\n`).join('');
  print(`\n${found} in ${rows.length} files.\n\nErrors  Files\n${table}\n`);
}

export function printStatus(text: string, options: CompilerOptions, { clears = false } = {}): void {
  if (clears && !options.preserveWatchOutput) print('\x1b[2J\x1b[3J\x1b[H');
  const time = new Date().toLocaleTimeString('en-US', {
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
  });
  print(isPretty(options) ? `[${grey(time)}] ${text}\n\n` : `${time} - ${text}\n\n`);
}
