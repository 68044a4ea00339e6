/**
 * Fails a build in which a directive has survived as a prop, as the content that it should hide would be shown.
 * It looks at modules after all transforms, so a file that we skip but another plugin or Babel compiles is fine.
 */
import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import type { BuildResult, PluginBuild } from 'esbuild';
import { type Diagnostic, findLeftovers, type ResolvedOptions } from '../../compiler/index.ts';
import { DEPENDENCY, isScript } from '../../syntax/extensions.ts';
import { parseIfValid } from '../../syntax/parse.ts';
import { escapeRegExp } from '../../syntax/words.ts';
import type { Project } from './project.ts';
import { plainError } from './webpack-cache.ts';

const name = 'jsx-directives:leftovers';

interface Report {
  text: string;
  isError: boolean;
}

/** The position is left out, as it is one in the compiled text. */
const describe = (file: string, { message, code, severity }: Diagnostic): Report => ({
  text: `${file}: ${message} [${code}]`,
  isError: severity === 'error',
});

const leftoversIn = (
  code: string,
  file: string,
  options: ResolvedOptions,
): ReturnType<typeof findLeftovers> => {
  const ast = options.pattern.test(code) ? parseIfValid(code, file) : undefined;
  return ast ? findLeftovers(ast.program, options) : [];
};

/** The message for a module of the project that has a leftover. `read` gives its final code. */
function checkModule(id: string, read: () => string, options: ResolvedOptions): Report | undefined {
  const file = id.replace(/\?.*/s, '');
  if (!isAbsolute(file) || DEPENDENCY.test(file)) return undefined;
  const [first] = leftoversIn(read(), file, options);
  return first && describe(file, first);
}

/** For Rollup, Rolldown and Vite. Without `code`, the bundler shows it every module of the project. */
export const rollupGuard = (project: Project, code: RegExp | undefined) => ({
  name,
  transform: {
    order: 'post' as const,
    filter: { id: { exclude: DEPENDENCY }, code },
    handler(this: Record<'error' | 'warn', (message: string) => void>, source: string, id: string): void {
      const report = checkModule(id, () => source, project.load().options);
      if (report) this[report.isError ? 'error' : 'warn'](report.text);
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
  warnings: Error[];
  hooks: { finishModules: { tap(name: string, callback: (modules: Iterable<WebpackModule>) => void): void } };
}

export interface WebpackCompiler {
  hooks: { compilation: { tap(name: string, callback: (compilation: WebpackCompilation) => void): void } };
}

const guarded = new WeakSet<WebpackCompilation>();

/** For webpack and Rspack. It also sees the modules that come from a persistent cache. */
export function guardCompilation(compilation: WebpackCompilation, load: () => ResolvedOptions): void {
  if (guarded.has(compilation)) return;
  guarded.add(compilation);
  compilation.hooks.finishModules.tap(name, (modules) => {
    let options: ResolvedOptions;
    try {
      options = load();
    } catch {
      // Each module has reported the wrong option already, and to throw here would end a watcher.
      return;
    }
    for (const module of modules) {
      if (!module.resource || !module.type.startsWith('javascript')) continue;
      const report = checkModule(module.resource, () => String(module.originalSource()?.source()), options);
      if (report) compilation[report.isError ? 'errors' : 'warnings'].push(plainError(report.text));
    }
  });
}

export const guardCompiler = (compiler: WebpackCompiler, load: () => ResolvedOptions): void =>
  compiler.hooks.compilation.tap(name, (compilation) => guardCompilation(compilation, load));

/**
 * esbuild shows no module after its transforms. So a file is reported if its source has a directive, we did not compile
 * it, and the bundle that it went into has a prop of that name. `compiled` holds the files that we did compile.
 */
export function guardEsbuild(build: PluginBuild, project: Project, compiled: ReadonlySet<string>): void {
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile, outputFiles }: BuildResult) => {
    const reports = Object.entries(metafile?.outputs ?? {}).flatMap(([output, { inputs }]) => {
      const path = resolve(project.root, output);
      const bundle = outputFiles ? outputFiles.find((file) => file.path === path)?.text : readIfThere(path);
      const files = Object.keys(inputs).map((input) => resolve(project.root, input.replace(/\?.*/s, '')));
      const skipped = files.filter((file) => !compiled.has(file) && !DEPENDENCY.test(file));
      return blame(bundle ?? '', skipped, project.load().options, build.initialOptions.jsx === 'preserve');
    });
    const distinct = [...new Map(reports.map((report) => [report.text, report])).values()];
    // esbuild prints no warning that comes this late.
    for (const { text, isError } of distinct) if (!isError) console.warn(`Warning: ${text}`);
    return { errors: distinct.filter(({ isError }) => isError).map(({ text }) => ({ text })) };
  });
}

const readIfThere = (path: string): string => (existsSync(path) ? readFileSync(path, 'utf8') : '');

function blame(bundle: string, files: string[], options: ResolvedOptions, keepsJsx: boolean): Report[] {
  if (!options.pattern.test(bundle)) return [];
  // A prop is an attribute, `x-if={a}`, or a key whose value is no string, `"x-if": a`.
  const survives = ({ name }: { name: string }): boolean =>
    keepsJsx ? bundle.includes(` ${name}={`) : new RegExp(`"${escapeRegExp(name)}": ?[^ "'\`]`).test(bundle);
  return files.flatMap((file) => {
    const source = readIfThere(file);
    const found = isScript(file) ? leftoversIn(source, file, options) : leftoversInMarkup(source, options);
    const first = found.find(survives);
    return first ? describe(file, first) : [];
  });
}

/** We cannot parse a language such as MDX, so whatever looks like an attribute is put on an element of its own. */
function leftoversInMarkup(source: string, options: ResolvedOptions): ReturnType<typeof findLeftovers> {
  const names = source.match(/(?<=\s)[\w$]+-[\w$:-]+(?==\{)/g) ?? [];
  return names.flatMap((attribute) => leftoversIn(`<A ${attribute}={a} />`, 'input.jsx', options));
}
