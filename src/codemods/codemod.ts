import type { SourceFile } from '../node/files.ts';

/** Something that was left as it is. Lines count from 1 and columns from 0, in the source as it was given. */
export interface Problem {
  message: string;
  loc: { line: number; column: number };
  /** Worth a look, but no fault of the run. */
  isWarning?: boolean;
}

/** Rewrites one file. Throws the parser's error if the file does not parse. */
export type Codemod = (source: string, filename: string) => { code: string; problems: Problem[] };

export interface Change {
  file: SourceFile;
  code: string;
}

export interface Job {
  codemod: Codemod;
  /** Whether a file that is not to be changed, as git ignores it, still needs the codemod. */
  isLeftBehind?(source: string, filename: string): boolean;
  /** Called with the new text of every file. `shared` is a file that those import, so it is written first. */
  finish?(results: Map<string, string>): { shared?: Change; notes: string[] };
}

/** The settings files of the linters whose own rules we cannot teach, by package. */
export const LINTER_FILES = {
  '@biomejs/biome': ['biome.json', 'biome.jsonc', '.biome.json', '.biome.jsonc'],
  oxlint: ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts', 'oxlint.config.js'],
};
