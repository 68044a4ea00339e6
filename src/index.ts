/** The package's main entry. */
import type { Diagnostic, Options } from './compiler/index.ts';
import { loadOptions } from './node/options/index.ts';
import { type TransformResult as Result, transformWith } from './transform.ts';

export type { Diagnostic, DirectiveDefinition, Options } from './compiler/index.ts';
export type { CompileError } from './emit/errors.ts';
export type { SourceMap } from './emit/text/source-map.ts';

export interface TransformResult extends Result {
  /** Always empty, as every diagnostic is an error. */
  warnings: Diagnostic[];
}

export interface TransformOptions extends Options {
  /** Picks the syntax by its extension, and names the file in errors and in the map. */
  filename?: string;
}

/** Compiles the directives of one file to plain JSX. Types and all other syntax stay as they are. */
export function transform(code: string, { filename, ...options }: TransformOptions = {}): TransformResult {
  return { ...transformWith(loadOptions(options), code, filename), warnings: [] };
}
