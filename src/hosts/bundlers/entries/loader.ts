/** A loader for webpack, Rspack and Turbopack. */
import { dirname } from 'node:path';
import {
  type Options,
  OptionsError,
  patternForBuilds,
  type ResolvedOptions,
} from '../../../compiler/index.ts';
import { CompileError } from '../../../emit/errors.ts';
import {
  loadProjectOptions,
  optionsFor,
  projectFor,
  type ProjectOptions,
} from '../../../node/options/index.ts';
import { type AnyMap, chainMaps, traceError } from '../../../node/source-maps.ts';
import { type TransformResult, transformWith } from '../../../transform.ts';
import type { Build } from '../build.ts';
import { NOT_SOURCE } from '../files.ts';
import { checkModule, guardCompilation, type WebpackCompilation } from '../leftovers.ts';
import { type CachingContext, dependOn, dependOnSettings, plainError } from '../webpack-cache.ts';

interface LoaderOptions extends Options {
  /** Set by the plugin for webpack, whose build chooses the files and has a cache. */
  $build?: Build;
  /**
   * Set by the Next.js wrapper. The fingerprint is there only to be part of the bundler's cache key. Only Turbopack
   * gets `pattern`, which is the one that it chooses our files by, and `isForeign`, for a file that is only to be checked.
   */
  $next?: { options: Options; directory: string; fingerprint: string; pattern?: string; isForeign?: boolean };
}

// The part of the loader API that all three tools have.
interface LoaderContext extends CachingContext {
  resourcePath: string;
  resourceQuery?: string;
  /** Turbopack has none. */
  _compilation?: Partial<WebpackCompilation>;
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
  const { $build, $next } = this.getOptions();
  if (NOT_SOURCE.test(this.resourceQuery ?? '') || ($build && !$build.fileOf(filename)))
    return this.callback(null, source, inputMap, meta);
  let result: TransformResult;
  try {
    const { options, files } = optionsOf(this);
    dependOn(this, files);
    if ($next?.isForeign) {
      const report = checkModule(
        filename,
        () => source,
        () => options,
      );
      return report ? this.callback(plainError(report)) : this.callback(null, source, inputMap, meta);
    }
    result = $build?.transform(source, filename) ?? transformWith(options, source, filename);
  } catch (error) {
    if (!(error instanceof CompileError || error instanceof OptionsError)) throw error;
    const traced = inputMap && error instanceof CompileError ? traceError(error, inputMap, filename) : error;
    return this.callback(plainError(traced.message));
  }

  const { code, map } = result;
  // `meta` may hold an AST, which is right only for unchanged code.
  if (!map) return this.callback(null, source, inputMap, meta);
  this.callback(null, code, inputMap ? chainMaps(map, inputMap) : map);
}

function optionsOf(context: LoaderContext): ProjectOptions {
  const written = context.getOptions();
  if (written.$build) {
    for (const folder of [written.$build.root, dirname(context.resourcePath)])
      dependOnSettings(context, folder);
    return written.$build.load(context.resourcePath);
  }
  const { options, directory, pattern } = written.$next ?? {
    options: written,
    directory: context.rootContext,
  };
  dependOnSettings(context, directory, pattern !== undefined);
  const project = loadProjectOptions(options, directory);
  // Turbopack keeps the pattern that it got at its start, so it would now miss some files.
  if (pattern && pattern !== patternForBuilds(project.options).source)
    throw new OptionsError('The names of the directives have changed. Restart Next.js.');
  const compilation = context._compilation;
  const load = (file = directory): ResolvedOptions => optionsFor(project.options, file);
  // A build that took every module from the cache would never run the loader, and so have no guard.
  if (compilation?.hooks?.finishModules && guardCompilation(compilation as WebpackCompilation, load))
    context.cacheable(false);
  const own = projectFor(project.options, context.resourcePath);
  if (own)
    dependOnSettings(
      context,
      pattern === undefined ? dirname(context.resourcePath) : context.rootContext,
      pattern !== undefined,
    );
  return own ?? project;
}
