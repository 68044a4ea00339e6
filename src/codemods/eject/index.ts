/** Rewrites directives and tags as plain JSX. */
import type { ResolvedOptions } from '../../compiler/index.ts';
import type { TypesOf } from '../../typescript/types/index.ts';
import { optionsFor } from '../../node/options/index.ts';
import { lowerFile } from '../../transform.ts';
import type { Job } from '../codemod.ts';
import { lowerReadably } from './lower.ts';
import { fieldNotes, notesOf } from './notes.ts';
import { redirectImports } from './runtime/redirect.ts';
import type { RuntimeFile } from './runtime/file.ts';
import { findStrangers } from './strangers.ts';

/** Without `runtime`, helpers are imported from where the options say. */
export function createEjection(
  options: ResolvedOptions,
  runtime?: RuntimeFile,
  typesOf?: TypesOf,
): Required<Job> {
  const withPlainFields = new Set<string>();
  return {
    codemod(source, filename) {
      const own = optionsFor(options, filename);
      const strangers = findStrangers(source, filename, own);
      if (strangers.length > 0) return { code: source, problems: strangers };
      const lowered = lowerReadably(source, filename, { options: own, typesOf, withPlainFields });
      if (!runtime || lowered.problems.length > 0 || !lowered.code.includes('jsx-directives/'))
        return lowered;
      const { code, problems } = redirectImports(lowered.code, filename, runtime);
      if (problems.length === 0) return { code, problems };
      // Problems must point into the original file, not the ejected text. The same imports are in both, so we look for
      // them again in the original.
      const messages = problems.map(({ message }) => message);
      const inSource = redirectImports(source, filename, runtime).problems;
      return { code, problems: inSource.filter(({ message }) => messages.includes(message)) };
    },
    isLeftBehind: (source, filename) =>
      !!lowerFile(source, filename, optionsFor(options, filename)).compilation?.edits.length,
    finish: (results) => ({
      shared: runtime?.change(),
      notes: [...fieldNotes(withPlainFields), ...notesOf(results, runtime)],
    }),
  };
}
