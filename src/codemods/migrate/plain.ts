/** `migrate --from jsx`: applies the rewrites of plain JSX, and counts what is left. */
import type { ResolvedOptions } from '../../compiler/index.ts';
import type { TypesOf } from '../../typescript/types/index.ts';
import { dependsOn } from '../../node/ancestors.ts';
import { optionsFor } from '../../node/options/index.ts';
import { findRewrites, GROUPS, type Left } from '../../rewrite/plain/index.ts';
import { type Reason, REASONS } from '../../rewrite/plain/reasons.ts';
import { startOf } from '../../syntax/ranges.ts';
import { lowerFile } from '../../transform.ts';
import type { Job, Problem } from '../codemod.ts';
import { misreadingsAt } from './linters.ts';
import type { Migration } from './toolkit/migration.ts';
import { runDialect } from './toolkit/run.ts';

const LIKELY_BUGS: Partial<Record<Reason, string>> = {
  number: 'Likely bug: if this test is 0 or NaN, && prints it. Compare it, or put !! before it.',
  string: 'Likely bug: if this test is "", && passes that on, which React Native refuses. Put !! before it.',
};

const NO_TYPES =
  'Some files have no types. More converts where TypeScript 5.9 or later checks them with a tsconfig.json.';

interface Tally {
  converted: number;
  left: Left[];
  hasTypes: boolean;
}

export function createPlainMigration(
  options: ResolvedOptions,
  typesOf?: TypesOf,
  only = GROUPS,
): Required<Pick<Job, 'codemod' | 'finish'>> {
  const tallies = new Map<string, Tally>();

  function convert(migration: Migration): void {
    const { source, filename, ast, paths, file } = migration;
    const typeOf = typesOf?.(filename, source);
    const misreadings = misreadingsAt(filename);
    const { rewrites, left } = findRewrites({ source, ast, paths, file, typeOf, misreadings }, only);
    // A stray x-else or x-empty could attach itself to a new directive.
    const hasError = lowerFile(source, filename, file.options).diagnostics.length > 0;
    let converted = 0;
    for (const { path, edits } of rewrites) {
      const apply = (): void => edits.forEach((edit) => migration.replace(edit, edit.text));
      if (!hasError && migration.attempt(path.node, apply)) converted++;
      else left.push({ node: path.node, reason: 'compiler' });
    }
    tallies.set(filename, { converted, left, hasTypes: !!typeOf });
  }

  return {
    codemod(source, filename) {
      const { code, problems } = runDialect(
        convert,
        { options: optionsFor(options, filename), sources: new Map() },
        source,
        filename,
      );
      return { code, problems: [...problems, ...likelyBugs(tallies.get(filename)?.left ?? [], filename)] };
    },
    finish: () => ({ notes: notesOf([...tallies.values()]) }),
  };
}

const likelyBugs = (left: Left[], filename: string): Problem[] =>
  left
    .filter(({ reason }) => reason !== 'string' || dependsOn(filename, 'react-native'))
    .toSorted((a, b) => startOf(a.node) - startOf(b.node))
    .flatMap(({ node: { loc }, reason }) => {
      const message = LIKELY_BUGS[reason];
      return message && loc ? { message, loc: loc.start, isWarning: true } : [];
    });

function notesOf(tallies: Tally[]): string[] {
  const left = tallies.flatMap((tally) => tally.left);
  const converted = tallies.reduce((sum, tally) => sum + tally.converted, 0);
  const reasons = Object.entries(REASONS)
    .map(([reason, phrase]) => ({ phrase, count: left.filter((each) => each.reason === reason).length }))
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
  const lackedTypes = tallies.some(
    (tally) => !tally.hasTypes && tally.left.some(({ reason }) => /^(unknown|let-types)/.test(reason)),
  );
  return [
    `Conditions, loops and fields: ${converted} converted, ${left.length} left${left.length > 0 ? ' because' : '.'}`,
    ...reasons.map(({ count, phrase }) => `${String(count).padStart(6)}  ${phrase}`),
    ...(lackedTypes ? [NO_TYPES] : []),
  ];
}
