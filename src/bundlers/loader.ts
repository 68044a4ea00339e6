/** A loader for webpack, Rspack and Turbopack. */
import { type Options, OptionsError } from '../compiler/options.ts';
import { CompileError, describe } from '../emit/errors.ts';
import { type TransformResult, transformWith } from '../transform.ts';
import { hasChangedSinceLoad, type TrackedOptions, trackOptions } from './caching.ts';
import { type AnyMap, chainMaps, traceDiagnostic, traceError } from './chain.ts';

interface LoaderOptions extends Options {
  /** Set by the Next.js wrapper. The fingerprint is there only to be part of the bundler's cache key. */
  $next?: { directory: string; fingerprint: string };
}

// The part of the loader API that all three tools have.
interface LoaderContext {
  resourcePath: string;
  rootContext: string;
  getOptions(): LoaderOptions;
  addDependency(file: string): void;
  cacheable(isCacheable: boolean): void;
  emitWarning(warning: Error): void;
  callback(error: Error | null, code?: string, map?: AnyMap | null, meta?: unknown): void;
}

const loaded = new WeakMap<LoaderOptions, Map<string, TrackedOptions>>();
const reported = new Set<string>();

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
    for (const file of files) dependOn(this, file);
    result = transformWith(options, source, filename);
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof OptionsError)) throw error;
    const traced = inputMap && error instanceof CompileError ? traceError(error, inputMap, filename) : error;
    return this.callback(plainError(traced.message));
  }

  const { code, map, warnings } = result;
  for (const warning of warnings)
    warn(this, describe(inputMap ? traceDiagnostic(warning, inputMap) : warning, filename));
  // `meta` may hold an AST, which is right only for unchanged code.
  if (!map) return this.callback(null, source, inputMap, meta);
  this.callback(null, code, inputMap ? chainMaps(map, inputMap) : map);
}

function optionsOf(context: LoaderContext): TrackedOptions {
  const written = context.getOptions();
  const { $next, ...options } = written;
  const directory = $next?.directory ?? context.rootContext;
  const byDirectory = loaded.get(written) ?? new Map<string, TrackedOptions>();
  const tracked = byDirectory.get(directory) ?? trackOptions(options, directory);
  loaded.set(written, byDirectory.set(directory, tracked));
  return tracked;
}

function dependOn(context: LoaderContext, file: string): void {
  context.addDependency(file);
  if (!hasChangedSinceLoad(file)) return;
  // Output of the old definitions must not be cached as that of the new ones.
  context.cacheable(false);
  if (!reported.has(file))
    warn(context, `${file} has changed. Restart to use its new directive definitions.`);
  reported.add(file);
}

const warn = (context: LoaderContext, message: string): void => context.emitWarning(plainError(message));

/** Our own frames would bury the user's fault, and webpack cannot cache an error of another class. */
const plainError = (message: string): Error =>
  Object.assign(new Error(message), { stack: '', hideStack: true });
