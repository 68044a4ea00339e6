import type { Diagnostic } from './compiler/diagnostics.ts';
import { directivePattern } from './compiler/filter.ts';
import type { Options, ResolvedOptions } from './compiler/options.ts';
import { loadOptions } from './config/options.ts';
import { throwFirstError } from './emit/errors.ts';
import { lowerSource } from './emit/lower-source.ts';
import { createSourceMap, type SourceMap } from './emit/source-map.ts';

export interface TransformOptions extends Options {
  /** Picks the syntax by its extension, and names the file in errors and in the map. */
  filename?: string;
}

export interface TransformResult {
  code: string;
  /** `null` if the code is unchanged. */
  map: SourceMap | null;
  warnings: Diagnostic[];
}

/** Compiles the directives of one file to plain JSX. Types and all other syntax stay as they are. */
export function transform(code: string, { filename, ...options }: TransformOptions = {}): TransformResult {
  return transformWith(loadOptions(options), code, filename);
}

/** For hosts, which load their options once. */
export function transformWith(
  options: ResolvedOptions,
  code: string,
  filename: string | undefined,
): TransformResult {
  if (!directivePattern(options).test(code)) return { code, map: null, warnings: [] };

  const { emitted, diagnostics } = lowerSource(code, filename, options);
  throwFirstError(diagnostics, code, filename);
  if (!emitted) return { code, map: null, warnings: diagnostics };
  return {
    code: emitted.code,
    map: createSourceMap(code, filename ?? 'input.jsx', emitted),
    warnings: diagnostics,
  };
}
