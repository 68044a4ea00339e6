/** `migrate --from jsx` on one module. */
import { convertPlain } from '../../../src/codemods/migrate/plain/convert.ts';
import { resolveOptions } from '../../../src/compiler/index.ts';
import { GROUPS } from '../../../src/rewrite/plain/index.ts';
import { REASONS } from '../../../src/rewrite/plain/reasons.ts';
import { editBetween } from '../../../src/syntax/ranges.ts';
import { escapeRegExp } from '../../../src/syntax/words.ts';
import { languageOf } from '../compile/language.ts';
import type { Project } from '../share/project.ts';

export interface Report {
  before: string;
  code: string;
  converted: number;
  /** The offset of the first new directive. */
  firstAt: number;
  /** Their places are in `code`. */
  left: { reason: string; line: number; column: number }[];
  /** Some would convert with types, which a project has more of. */
  lacksTypes: boolean;
}

export async function convert(project: Project): Promise<Report> {
  const language = languageOf(project);
  const options = resolveOptions(project.options);
  // TypeScript is large, and the command takes no types from JavaScript either.
  const types = language === 'tsx' ? await import('./types.ts') : undefined;
  const run = (code: string) =>
    convertPlain(code, `App.${language}`, options, { typeOf: types?.typesOf(code, options) });

  const { code, converted } = run(project.code);
  // Lines have moved, so what is left is looked up again.
  const { left } = run(code);
  const { start } = editBetween(project.code, code);
  return {
    before: project.code,
    code,
    converted,
    firstAt:
      start +
      Math.max(
        code.slice(start).search(new RegExp(`\\b${escapeRegExp(options.prefix)}-(${GROUPS.join('|')})=`)),
        0,
      ),
    left: left.map(({ node: { loc }, reason }) => ({
      reason: REASONS[reason],
      line: loc?.start.line ?? 1,
      column: loc?.start.column ?? 0,
    })),
    lacksTypes: left.some(({ reason }) => reason.startsWith('unknown')),
  };
}
