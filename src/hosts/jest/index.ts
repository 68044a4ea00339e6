/** A Jest transformer that lowers directives, and hands the result to the one that compiles JSX. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { check, isRecord, isText, type Options, OptionsError } from '../../compiler/index.ts';
import { CompileError, describe } from '../../emit/errors.ts';
import type { SourceMap } from '../../emit/text/source-map.ts';
import { hashOf } from '../../node/hash.ts';
import { loadProjectOptions, type ProjectOptions } from '../../node/options/index.ts';
import { serialisable } from '../../node/options/serialisable.ts';
import { type AnyMap, chainMaps, dataUrl } from '../../node/source-maps.ts';
import { type TransformResult, transformWith } from '../../transform.ts';

interface JestOptions extends Options {
  /** The transformer that runs next, written as in Jest's `transform`. */
  transformer: string | [module: string, config?: unknown];
}

// The little that we use of Jest is typed here, so that these types need no particular version of it.
interface Context {
  config: { rootDir: string };
  configString: string;
  instrument: boolean;
  transformerConfig: unknown;
}

interface Output {
  code: string;
  map?: AnyMap | null;
}

type Step<Result> = (source: string, filename: string, context: Context) => Result;

interface Transformer {
  getCacheKey?: Step<string>;
  getCacheKeyAsync?: Step<Promise<string>>;
  process?: Step<Output>;
  processAsync?: Step<Promise<Output>>;
}

async function createTransformer(config?: JestOptions): Promise<Transformer> {
  const { transformer, ...rest } = config ?? {};
  const [name, innerConfig = {}] = Array.isArray(transformer) ? transformer : [transformer];
  check(isText(name), 'transformer', 'the transformer that compiles JSX: "@swc/jest" or ["@swc/jest", {…}]');
  const written = serialisable(rest, 'Jest');
  const inner = await loadTransformer(name, innerConfig);

  // Jest tells of its root only with the first file.
  const optionsFor = ({ config }: Context): ProjectOptions => loadProjectOptions(written, config.rootDir);

  // The inner transformer would count coverage by the lowered lines. Jest does it by the composed map.
  const forInner = (context: Context): Context => ({
    ...context,
    instrument: false,
    transformerConfig: innerConfig,
  });

  function cacheKey(
    innerKey: string | undefined,
    source: string,
    filename: string,
    context: Context,
  ): string {
    // The inner transformer's key may leave out Jest's flags and configuration, so ours includes them. They are the
    // fields of the context that are not objects.
    const flags = Object.entries(context).filter(([, value]) => typeof value !== 'object');
    return hashOf(optionsFor(context).fingerprint, transformer, innerKey, source, filename, flags);
  }

  function lower(source: string, filename: string, context: Context): TransformResult {
    try {
      const result = transformWith(optionsFor(context).options, source, filename);
      for (const warning of result.warnings) console.warn(describe(warning, filename));
      return result;
    } catch (error) {
      // The fault is in the user's file, so our own frames would only bury it.
      if (error instanceof CompileError) error.stack = '';
      throw error;
    }
  }

  const process = inner.process?.bind(inner);
  const processAsync = inner.processAsync?.bind(inner) ?? process;
  if (!processAsync)
    throw new OptionsError(
      `"${name}", named in the jsx-directives option "transformer", is not a Jest transformer.`,
    );

  return {
    getCacheKey: (source, filename, context) =>
      cacheKey(inner.getCacheKey?.(source, filename, forInner(context)), source, filename, context),
    async getCacheKeyAsync(source, filename, context) {
      const key = inner.getCacheKeyAsync
        ? await inner.getCacheKeyAsync(source, filename, forInner(context))
        : inner.getCacheKey?.(source, filename, forInner(context));
      return cacheKey(key, source, filename, context);
    },
    process:
      process &&
      ((source, filename, context) => {
        const { code, map } = lower(source, filename, context);
        return compose(process(code, filename, forInner(context)), map);
      }),
    async processAsync(source, filename, context) {
      const { code, map } = lower(source, filename, context);
      return compose(await processAsync(code, filename, forInner(context)), map);
    },
  };
}

async function loadTransformer(name: string, config: unknown): Promise<Transformer> {
  const directory = process.cwd();
  let file: string;
  try {
    file = createRequire(path.join(directory, 'options.js')).resolve(name);
  } catch (cause) {
    throw new OptionsError(
      `Cannot find module "${name}", named in the jsx-directives option "transformer", from ${directory}.`,
      { cause },
    );
  }
  let exported: unknown = await import(pathToFileURL(file).href);
  // An ES module compiled to CommonJS has a default within its default.
  while (isRecord(exported) && exported.default && exported.default !== exported) exported = exported.default;
  const module = exported as Transformer & {
    createTransformer?(config: unknown): Transformer | Promise<Transformer>;
  };
  return module.createTransformer ? module.createTransformer(config) : module;
}

const INLINE_MAP = /^\/\/# sourceMappingURL=data:application\/json[^,\n]*;base64,(\S*)\s*$(?![^])/m;

function compose(output: Output, ours: SourceMap | null): Output {
  if (!ours) return output;
  const inline = INLINE_MAP.exec(output.code);
  const theirs = output.map || (inline?.[1] && Buffer.from(inline[1], 'base64').toString());
  if (!theirs) return output;

  const map = chainMaps(theirs, ours);
  if (!inline) return { code: output.code, map };
  // Debuggers read the map in the code.
  return { code: `${output.code.slice(0, inline.index)}//# sourceMappingURL=${dataUrl(map)}`, map };
}

export default { createTransformer };
