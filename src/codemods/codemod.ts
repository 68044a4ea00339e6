/** Something that was left as it is. Lines count from 1 and columns from 0, in the source as it was given. */
export interface Problem {
  message: string;
  loc: { line: number; column: number };
}

/** Rewrites one file. Throws the parser's error if the file does not parse. */
export type Codemod = (source: string, filename: string) => { code: string; problems: Problem[] };
