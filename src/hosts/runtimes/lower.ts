/** What Node's hooks and Bun's plugin share. */
import type { LoadFnOutput, ModuleSource } from 'node:module';
import { fileURLToPath } from 'node:url';
import type { Options } from '../../compiler/index.ts';
import { packageRootOf } from '../../node/ancestors.ts';
import { compileFile, withInlineMap } from '../../node/compile.ts';
import { loadProjectOptions, optionsFor } from '../../node/options/index.ts';
import { DEPENDENCY, isScript, mayHoldJsx } from '../../syntax/extensions.ts';
import { checkModule } from '../bundlers/leftovers.ts';

const NO_OPTIONS = {};

/** Of another package, Node's loaders compile JSX only in `.jsx` and `.tsx` files. */
export const isOurs = (file: string): boolean =>
  mayHoldJsx(file) && (!DEPENDENCY.test(file) || file.endsWith('x'));

function refuseLeftovers(source: string, file: string, given: Options): void {
  const report = checkModule(
    file,
    () => source,
    () => loadProjectOptions(given, process.cwd()).options,
  );
  if (report) throw new Error(report);
}

/** Another package's file is only checked, as a bundler's plugin would. */
export function lower(source: string, file: string, given: Options = NO_OPTIONS): string {
  if (DEPENDENCY.test(file)) {
    refuseLeftovers(source, file, given);
    return source;
  }
  const { options } = loadProjectOptions(given, process.cwd(), { root: packageRootOf(file) });
  return withInlineMap(compileFile(optionsFor(options, file), source, file));
}

const filesAt = (url: string): string[] => (url.startsWith('file:') ? [fileURLToPath(url)] : []);

/** The file behind a module's URL, if it is one to lower. */
export const fileOf = (url: string): string | undefined => filesAt(url).find(isOurs);

const textOf = (source: ModuleSource): string =>
  typeof source === 'string' ? source : new TextDecoder().decode(source);

/** Takes what the next `load` hook has returned. */
export function lowerModule(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const file = fileOf(url);
  if (!file || loaded.source == null) return checkOtherLanguage(url, loaded);
  return { ...loaded, source: lower(textOf(loaded.source), file) };
}

/** Checks what another loader has made of a file that is no script, such as MDX. */
export function checkOtherLanguage(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const [file] = filesAt(url);
  if (file && !isScript(file) && loaded.source) refuseLeftovers(textOf(loaded.source), file, NO_OPTIONS);
  return loaded;
}
