/** A loader for webpack, Rspack and Turbopack. */
import { type Options, OptionsError } from '../../../compiler/index.ts';
import { CompileError, describe } from '../../../emit/errors.ts';
import { loadProjectOptions, type ProjectOptions } from '../../../node/options/index.ts';
import { type AnyMap, chainMaps, traceDiagnostic, traceError } from '../../../node/source-maps.ts';
import { type TransformResult, transformWith } from '../../../transform.ts';
import { type CachingContext, dependOn, plainError } from '../webpack-cache.ts';

interface LoaderOptions extends Options {
  /** Set by the Next.js wrapper. The fingerprint is there only to be part of the bundler's cache key. */
  $next?: { options: Options; directory: string; fingerprint: string };
}

// The part of the loader API that all three tools have.
interface LoaderContext extends CachingContext {
  resourcePath: string;
  rootContext: string;
  getOptions(): LoaderOptions;
  callback(error: Error | null, code?: string, map?: AnyMap | null, meta?: unknown): void;
}

export default function jsxDirectivesLoader(
  this: LoaderContext,
  source: string,
  inputMap?: AnyMap | null,
  meta?: unknown,
): void {
  const filename = this.resourcePath;
  let result: TransformResult;
  try {
    const { options, files } = optionsOf(this);
    dependOn(this, files);
    result = transformWith(options, source, filename);
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof OptionsError)) throw error;
    const traced = inputMap && error instanceof CompileError ? traceError(error, inputMap, filename) : error;
    return this.callback(plainError(traced.message));
  }

  const { code, map, warnings } = result;
  for (const warning of warnings)
    this.emitWarning(plainError(describe(inputMap ? traceDiagnostic(warning, inputMap) : warning, filename)));
  // `meta` may hold an AST, which is right only for unchanged code.
  if (!map) return this.callback(null, source, inputMap, meta);
  this.callback(null, code, inputMap ? chainMaps(map, inputMap) : map);
}

function optionsOf(context: LoaderContext): ProjectOptions {
  const written = context.getOptions();
  const { $next } = written;
  return $next
    ? loadProjectOptions($next.options, $next.directory)
    : loadProjectOptions(written, context.rootContext);
}
