/** A Jest transformer that lowers directives, and hands the result to the one that compiles JSX. */
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { check, isRecord, isText, type Options, OptionsError } from '../../compiler/index.ts';
import type { SourceMap } from '../../emit/text/source-map.ts';
import { compileFile } from '../../node/compile.ts';
import { hashOf } from '../../node/hash.ts';
import { loadProjectOptions, projectFor, type ProjectOptions } from '../../node/options/index.ts';
import { serialisable } from '../../node/options/serialisable.ts';
import { type AnyMap, chainMaps, dataUrl } from '../../node/source-maps.ts';
import type { TransformResult } from '../../transform.ts';
import { wrapConfig } from './wrap-config.ts';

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

const ROOT_DIR = '<rootDir>';

async function createTransformer(config?: JestOptions): Promise<Transformer> {
  const { transformer, ...rest } = config ?? {};
  const [name, innerConfig = {}] = Array.isArray(transformer) ? transformer : [transformer];
  check(isText(name), 'transformer', 'the transformer that compiles JSX: "@swc/jest" or ["@swc/jest", {…}]');
  const written = serialisable(rest, 'Jest');

  // Jest tells of its root only with the first file, so a transformer that is named by it must be loaded then.
  let loaded = name.startsWith(ROOT_DIR) ? undefined : await importTransformer(name, innerConfig);
  const innerFor = ({ config }: Context): Transformer =>
    (loaded ??= requireTransformer(path.join(config.rootDir, name.slice(ROOT_DIR.length)), innerConfig));

  function optionsFor({ config }: Context, filename: string): ProjectOptions {
    const project = loadProjectOptions(written, config.rootDir);
    return projectFor(project.options, filename) ?? project;
  }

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
    return hashOf(optionsFor(context, filename).fingerprint, transformer, innerKey, source, filename, flags);
  }

  const lower = (source: string, filename: string, context: Context): TransformResult =>
    compileFile(optionsFor(context, filename).options, source, filename);

  function process(source: string, filename: string, context: Context): Output {
    const inner = innerFor(context);
    if (!inner.process)
      throw new OptionsError(`"${name}" can transform only ES modules, and ${filename} was required.`);
    const { code, map } = lower(source, filename, context);
    return compose(inner.process(code, filename, forInner(context)), map);
  }

  return {
    getCacheKey: (source, filename, context) =>
      cacheKey(
        innerFor(context).getCacheKey?.(source, filename, forInner(context)),
        source,
        filename,
        context,
      ),
    async getCacheKeyAsync(source, filename, context) {
      const inner = innerFor(context);
      const key = inner.getCacheKeyAsync
        ? await inner.getCacheKeyAsync(source, filename, forInner(context))
        : inner.getCacheKey?.(source, filename, forInner(context));
      return cacheKey(key, source, filename, context);
    },
    process,
    async processAsync(source, filename, context) {
      const inner = innerFor(context);
      if (!inner.processAsync) return process(source, filename, context);
      const { code, map } = lower(source, filename, context);
      return compose(await inner.processAsync(code, filename, forInner(context)), map);
    },
  };
}

async function importTransformer(name: string, config: unknown): Promise<Transformer> {
  const exported: unknown = await import(pathToFileURL(findTransformer(name)).href);
  return checkTransformer(await instantiate(exported, config), name);
}

function requireTransformer(name: string, config: unknown): Transformer {
  const file = findTransformer(name);
  const transformer = instantiate(createRequire(file)(file), config);
  check(
    !('then' in transformer),
    'transformer',
    `named without ${ROOT_DIR}, as this one is created asynchronously`,
  );
  return checkTransformer(transformer, name);
}

function findTransformer(name: string): string {
  const directory = process.cwd();
  try {
    return createRequire(path.join(directory, 'options.js')).resolve(name);
  } catch (cause) {
    throw new OptionsError(
      `Cannot find module "${name}", named in the jsx-directives option "transformer", from ${directory}.`,
      { cause },
    );
  }
}

function instantiate(exported: unknown, config: unknown): Transformer | Promise<Transformer> {
  // An ES module compiled to CommonJS has a default within its default.
  while (isRecord(exported) && exported.default && exported.default !== exported) exported = exported.default;
  const module = exported as Transformer & {
    createTransformer?(config: unknown): Transformer | Promise<Transformer>;
  };
  return module.createTransformer ? module.createTransformer(config) : module;
}

function checkTransformer(transformer: Transformer, name: string): Transformer {
  if (transformer.process || transformer.processAsync) return transformer;
  throw new OptionsError(
    `"${name}", named in the jsx-directives option "transformer", is not a Jest transformer.`,
  );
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

export default { createTransformer, wrapConfig };
