/** `migrate --from jsx`: converts each file with what its project shows, and counts what is left. */
import { dirname } from 'node:path';
import type { ResolvedOptions } from '../../../compiler/index.ts';
import type { TypesOf } from '../../../typescript/types/index.ts';
import { dependsOn } from '../../../node/ancestors.ts';
import { optionsFor } from '../../../node/options/index.ts';
import type { Misreading } from '../../../rewrite/plain/file.ts';
import { GROUPS, type Left } from '../../../rewrite/plain/index.ts';
import { type Reason, REASONS } from '../../../rewrite/plain/reasons.ts';
import type { Job, Problem } from '../../codemod.ts';
import { convertPlain } from './convert.ts';
import { misreadingsAt } from './linters.ts';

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
  // The files of a folder have the same linters and settings.
  const byFolder = new Map<string, Misreading[]>();

  return {
    codemod(source, filename) {
      const typeOf = typesOf?.(filename, source);
      const misreadings = byFolder.get(dirname(filename)) ?? misreadingsAt(filename);
      byFolder.set(dirname(filename), misreadings);
      const known = { typeOf, misreadings, only };
      const { code, problems, converted, left } = convertPlain(
        source,
        filename,
        optionsFor(options, filename),
        known,
      );
      tallies.set(filename, { converted, left, hasTypes: !!typeOf });
      return { code, problems: [...problems, ...likelyBugs(left, filename)] };
    },
    finish: () => ({ notes: notesOf([...tallies.values()]) }),
  };
}

const likelyBugs = (left: Left[], filename: string): Problem[] =>
  left
    .filter(({ reason }) => reason !== 'string' || dependsOn(filename, 'react-native'))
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
