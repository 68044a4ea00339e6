/** Which of a bundler's modules are compiled. The tools' own filters differ on queries and on where a glob starts. */
import path from 'node:path';
import picomatch from 'picomatch';
import { check, isText } from '../../compiler/index.ts';
import { withSlashes } from '../../node/slashes.ts';
import { DEPENDENCY, SCRIPT_EXTENSION } from '../../syntax/extensions.ts';

export type FilePatterns = string | RegExp | readonly (string | RegExp)[];

export interface FileOptions {
  /** Only these files and folders are compiled. A relative glob starts from the project's root. */
  include?: FilePatterns;
  /** These files are not compiled. The default is those in `node_modules`. */
  exclude?: FilePatterns;
}

/** A script's id. The group is its path, without a query. */
export const SCRIPT = new RegExp(`^([^?]*${SCRIPT_EXTENSION})(?:[?#]|$)`);
/** Another plugin's virtual module, or a script that is imported as text or as an asset. */
export const NOT_SOURCE = /^\0|[?&](?:raw|url)(?:&|$)/;

/** A rough test for the tool to make, so that most modules never reach us. `selectFiles` has the last word. */
export const idFilter = ({ exclude }: FileOptions) => ({
  include: SCRIPT,
  exclude: exclude === undefined ? DEPENDENCY : [],
});

/** In `include`, a plain path such as `src` may be a folder, and then stands for the files in it. */
function globsFor(pattern: string, option: string): string[] {
  const isPlain = option === 'include' && !pattern.includes('*') && !pattern.startsWith('!');
  return isPlain ? [pattern, path.posix.join(pattern, '**')] : [pattern];
}

function matcher(patterns: FilePatterns, option: string, root: string): (file: string) => boolean {
  const tests = [patterns].flat().map((pattern): ((file: string) => boolean) => {
    // `test` would carry on from its last match, given the g flag.
    if (pattern instanceof RegExp) return (file) => withSlashes(file).search(pattern) >= 0;
    check(isText(pattern), option, 'a glob, a regular expression or a list of them');
    const matches = picomatch(globsFor(withSlashes(pattern), option), { dot: true });
    const isRelative = !pattern.startsWith('**') && !path.isAbsolute(pattern);
    return (file) => matches(withSlashes(isRelative ? path.relative(root, file) : file));
  });
  return (file) => tests.some((test) => test(file));
}

/** Makes a function that gives the file behind a module's id, if that is one to compile. */
export function selectFiles(
  { include = SCRIPT, exclude = DEPENDENCY }: FileOptions,
  root: string,
): (id: string) => string | undefined {
  const isIncluded = matcher(include, 'include', root);
  const isExcluded = matcher(exclude, 'exclude', root);
  return (id) => {
    const file = NOT_SOURCE.test(id) ? undefined : SCRIPT.exec(id)?.[1];
    return file && isIncluded(file) && !isExcluded(file) ? file : undefined;
  };
}
