/** What Node's hooks and Bun's plugin share. */
import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Options } from '../../compiler/index.ts';
import { packageRootOf } from '../../node/ancestors.ts';
import { compileFile, withInlineMap } from '../../node/compile.ts';
import { loadProjectOptions, optionsFor } from '../../node/options/index.ts';
import { DEPENDENCY, mayHoldJsx } from '../../syntax/extensions.ts';
import { checkModule } from '../bundlers/leftovers.ts';

const NO_OPTIONS = {};

/** Of another package, Node's loaders compile JSX only in `.jsx` and `.tsx` files. */
export const isOurs = (file: string): boolean =>
  mayHoldJsx(file) && (!DEPENDENCY.test(file) || file.endsWith('x'));

/** Another package's file is only checked, as a bundler's plugin would. */
export function lower(source: string, file: string, given: Options = NO_OPTIONS): string {
  if (DEPENDENCY.test(file)) {
    const report = checkModule(
      file,
      () => source,
      () => loadProjectOptions(given, process.cwd()).options,
    );
    if (report) throw new Error(report);
    return source;
  }
  const { options } = loadProjectOptions(given, process.cwd(), { root: packageRootOf(file) });
  return withInlineMap(compileFile(optionsFor(options, file), source, file));
}

/** The file behind a module's URL, if it is one to lower. */
export const fileOf = (url: string): string | undefined =>
  url.startsWith('file:') ? [fileURLToPath(url)].find(isOurs) : undefined;

/** Takes what the next `load` hook has returned. */
export function lowerModule(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const file = fileOf(url);
  if (!file || loaded.source == null) return loaded;
  const source = typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  return { ...loaded, source: lower(source, file) };
}
