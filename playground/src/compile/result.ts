import type { Diagnostic } from '../../../src/compiler/index.ts';
import type { Segment } from '../../../src/emit/text/output.ts';
import type { Project } from '../share/project.ts';

export interface Problem extends Omit<Diagnostic, 'code'> {
  code?: Diagnostic['code'];
}

export interface Formatted {
  code: string;
  /** The offsets of the same characters, before and after formatting. */
  before: number[];
  after: number[];
}

export interface Output {
  code: string;
  segments: Segment[];
  formatted?: Formatted;
  hasDirectives: boolean;
}

export interface Program {
  /** CommonJS with no JSX or types. */
  script: string;
  /** The line of the source for each line of the script. */
  lines: number[];
  /** The modules that it imports and the preview lacks. */
  missing: string[];
  takesProps: boolean;
}

/** With an error among the problems, there is neither output nor a program. */
export interface Result {
  problems: Problem[];
  /** What the code was read as. */
  language?: Project['language'];
  output?: Output;
  program?: Program;
}

/** For a fault that has no place in the source. */
export const failure = (message: string): Result => ({
  problems: [{ message, start: 0, end: 0, loc: { line: 1, column: 0 } }],
});
