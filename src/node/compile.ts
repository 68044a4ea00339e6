import type { ResolvedOptions } from '../compiler/index.ts';
import { CompileError, describe } from '../emit/errors.ts';
import { type TransformResult, transformWith } from '../transform.ts';
import { dataUrl } from './source-maps.ts';

/**
 * `transformWith` for hosts that have no place for a warning but the console.
 * @throws CompileError
 */
export function compileAndWarn(options: ResolvedOptions, source: string, filename: string): TransformResult {
  try {
    const result = transformWith(options, source, filename);
    for (const warning of result.warnings) console.warn(describe(warning, filename));
    return result;
  } catch (error) {
    // The fault is in the user's file, so our own frames would only bury it.
    if (error instanceof CompileError) error.stack = '';
    throw error;
  }
}

export const withInlineMap = ({ code, map }: TransformResult): string =>
  map ? `${code}\n//# sourceMappingURL=${dataUrl(map)}` : code;
