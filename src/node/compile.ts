import type { ResolvedOptions } from '../compiler/index.ts';
import { CompileError } from '../emit/errors.ts';
import { type TransformResult, transformWith } from '../transform.ts';
import { dataUrl } from './source-maps.ts';

/**
 * `transformWith` for hosts that print an error as it is.
 * @throws CompileError
 */
export function compileFile(options: ResolvedOptions, source: string, filename: string): TransformResult {
  try {
    return transformWith(options, source, filename);
  } catch (error) {
    // The fault is in the user's file, so our own frames would only bury it.
    if (error instanceof CompileError) error.stack = '';
    throw error;
  }
}

export const withInlineMap = ({ code, map }: TransformResult): string =>
  map ? `${code}\n//# sourceMappingURL=${dataUrl(map)}` : code;
