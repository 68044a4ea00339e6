/** Finds names by their text, which also sees those that a dialect keeps in strings. */
import { endOf, type Range, startOf } from '../../../syntax/ranges.ts';
import type { Migration } from './migration.ts';

export const wordsIn = ({ source }: Migration, range: Range): Set<string> =>
  new Set(source.slice(startOf(range), endOf(range)).match(/[\p{ID_Continue}$]+/gu));

/** Takes a name that is not yet among `taken`. */
export function claimName(taken: Set<string>, hint: string): string {
  let name = hint;
  for (let suffix = 2; taken.has(name); suffix++) name = `${hint}${suffix}`;
  taken.add(name);
  return name;
}
