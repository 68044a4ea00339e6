/**
 * Fails a build in which a directive has survived as a prop, as the content that it should hide would be shown.
 * It looks at modules after all transforms, so a file that we skip but another plugin or Babel compiles is fine.
 */
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { BuildResult, PluginBuild } from 'esbuild';
import {
  type Diagnostic,
  findLeftovers,
  OptionsError,
  parseName,
  type ResolvedOptions,
} from '../../compiler/index.ts';
import { DEPENDENCY, isScript } from '../../syntax/extensions.ts';
import { parseIfValid } from '../../syntax/parse.ts';
import { escapeRegExp } from '../../syntax/words.ts';
import type { Build } from './build.ts';
import { plainError } from './webpack-cache.ts';

const name = 'jsx-directives:leftovers';

/** Its messages name directives. Without this, even a build from the cache would load the parser for them. */
const OWN_RUNTIME = /[\\/]jsx-directives[\\/]dist[\\/]runtime[\\/]/;

/** The position is left out, as it is one in the compiled text. */
const describe = (file: string, { message, code }: Diagnostic): string => `${file}: ${message} [${code}]`;

function leftoversIn(code: string, file: string, options: ResolvedOptions): ReturnType<typeof findLeftovers> {
  const ast = options.pattern.test(code) ? parseIfValid(code, file) : undefined;
  return ast ? findLeftovers(ast.program, options, DEPENDENCY.test(file)) : [];
}

type Load = (file?: string) => ResolvedOptions;

/** The message for a module that has a leftover. `read` gives its final code. */
export function checkModule(id: string, read: () => string, load: Load): string | undefined {
  const file = id.replace(/\?.*/s, '');
  const [first] = isAbsolute(file) && !OWN_RUNTIME.test(file) ? leftoversIn(read(), file, load(file)) : [];
  return first && describe(file, first);
}

/** For Rollup, Rolldown and Vite. Without `code`, the bundler shows it every module. */
export const rollupGuard = (project: Build, code: RegExp | undefined) => ({
  name,
  transform: {
    order: 'post' as const,
    filter: { code },
    handler(this: { error(message: string): void }, source: string, id: string): void {
      const report = checkModule(
        id,
        () => source,
        (file) => project.load(file).options,
      );
      if (report) this.error(report);
    },
  },
});

interface WebpackModule {
  resource?: string;
  type: string;
  originalSource(): { source(): unknown } | null;
}

export interface WebpackCompilation {
  errors: Error[];
  hooks: { finishModules: { tap(name: string, callback: (modules: Iterable<WebpackModule>) => void): void } };
}

export interface WebpackCompiler {
  hooks: { compilation: { tap(name: string, callback: (compilation: WebpackCompilation) => void): void } };
}

const guarded = new WeakSet<WebpackCompilation>();

/** For webpack and Rspack. It also sees the modules that come from a persistent cache. False if it is guarded already. */
export function guardCompilation(compilation: WebpackCompilation, load: Load): boolean {
  if (guarded.has(compilation)) return false;
  guarded.add(compilation);
  compilation.hooks.finishModules.tap(name, (modules) => {
    try {
      for (const module of modules) {
        if (!module.resource || !module.type.startsWith('javascript')) continue;
        const report = checkModule(module.resource, () => String(module.originalSource()?.source()), load);
        if (report) compilation.errors.push(plainError(report));
      }
    } catch (error) {
      // Each module has reported the wrong option already, and to throw here would end a watcher.
      if (!(error instanceof OptionsError)) throw error;
    }
  });
  return true;
}

export const guardCompiler = (compiler: WebpackCompiler, load: Load): void =>
  compiler.hooks.compilation.tap(name, (compilation) => void guardCompilation(compilation, load));

/**
 * esbuild shows no module after its transforms. So a file is reported if its source has a directive, we did not compile
 * it, and the bundle that it went into has a prop of that name. `compiled` holds the files that we did compile.
 */
export function guardEsbuild(build: PluginBuild, project: Build, compiled: ReadonlySet<string>): void {
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile, outputFiles }: BuildResult) => {
    const reports = Object.entries(metafile?.outputs ?? {}).flatMap(([output, { inputs }]) => {
      const path = resolve(project.root, output);
      const bundle = outputFiles ? outputFiles.find((file) => file.path === path)?.text : readIfThere(path);
      const skipped = skippedOf(inputs, project.root, compiled);
      return blame(bundle, skipped, project.load().options, build.initialOptions.jsx === 'preserve');
    });
    return { errors: [...new Set(reports)].map((text) => ({ text })) };
  });
}

/** The files among a metafile's inputs that we did not compile. */
export const skippedOf = (inputs: object, root: string, compiled: ReadonlySet<string>): string[] =>
  Object.keys(inputs)
    .map((input) => resolve(root, input.replace(/\?.*/s, '')))
    .filter((file) => !compiled.has(file));

const readIfThere = (path: string): string | undefined =>
  existsSync(path) ? readFileSync(path, 'utf8') : undefined;

/** A bundle that went to standard output cannot be read, so there every directive of a skipped file counts. */
export function blame(
  bundle: string | undefined,
  files: string[],
  options: ResolvedOptions,
  keepsJsx: boolean,
): string[] {
  if (bundle !== undefined && !options.pattern.test(bundle)) return [];
  // A prop is an attribute, `x-if={a}`, or a key. That of a built-in directive has a value that is no string: `"x-if": a`.
  const survives = ({ name }: { name: string }): boolean =>
    bundle === undefined ||
    new RegExp(
      keepsJsx
        ? ` ${escapeRegExp(name)}\\b`
        : `[{,\\s]"?${escapeRegExp(name)}"?: ?${parseName(name, options) ? `[^ "'\`]` : ''}`,
    ).test(bundle);
  return files.flatMap((file) => {
    const source = readIfThere(file) ?? '';
    const found = isScript(file) ? leftoversIn(source, file, options) : leftoversInMarkup(source, options);
    const first = found.find(survives);
    return first ? describe(file, first) : [];
  });
}

/** We cannot parse a language such as MDX, so whatever looks like an attribute is put on an element of its own. */
function leftoversInMarkup(source: string, options: ResolvedOptions): ReturnType<typeof findLeftovers> {
  const names = source.match(/(?<=\s)[\w$]+-[\w$:-]+(?==[{"'])/g) ?? [];
  return names.flatMap((attribute) => leftoversIn(`<A ${attribute}={a} />`, 'input.jsx', options));
}
