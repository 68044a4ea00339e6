/** Applies the rewrites of plain JSX to one file. It reads no other, so it runs in the playground too. */
import type { ResolvedOptions } from '../../../compiler/index.ts';
import type { PlainFile } from '../../../rewrite/plain/file.ts';
import { findRewrites, type Left } from '../../../rewrite/plain/index.ts';
import { startOf } from '../../../syntax/ranges.ts';
import { lowerFile } from '../../../transform.ts';
import type { Codemod } from '../../codemod.ts';
import type { Migration } from '../toolkit/migration.ts';
import { runDialect } from '../toolkit/run.ts';

export interface Conversion extends ReturnType<Codemod> {
  converted: number;
  /** In the order of the source. */
  left: Left[];
}

export function convertPlain(
  source: string,
  filename: string,
  options: ResolvedOptions,
  { only, ...known }: Pick<PlainFile, 'typeOf' | 'misreadings'> & { only?: string[] },
): Conversion {
  // A stray x-else or x-empty could attach itself to a new directive.
  const hasError = lowerFile(source, filename, options).diagnostics.length > 0;
  let converted = 0;
  let left: Left[] = [];

  // This runs again if the compiler refuses a rewrite.
  function convert(migration: Migration): void {
    const { ast, paths, file } = migration;
    const found = findRewrites({ source, ast, paths, file, ...known }, only);
    [converted, left] = [0, found.left];
    for (const { path, edits } of found.rewrites) {
      const apply = (): void => edits.forEach((edit) => migration.replace(edit, edit.text));
      if (!hasError && migration.attempt(path.node, apply)) converted++;
      else left.push({ node: path.node, reason: 'compiler' });
    }
  }

  const result = runDialect(convert, { options, sources: new Map() }, source, filename);
  return { ...result, converted, left: left.toSorted((a, b) => startOf(a.node) - startOf(b.node)) };
}
