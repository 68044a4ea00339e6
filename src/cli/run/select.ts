/** Picks the files that a codemod may change. */
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { UsageError } from '../../node/errors.ts';
import { findInputs, isSkipped } from '../../node/inputs.ts';
import { ancestorsOf, findAbove } from '../../node/ancestors.ts';
import { withSlashes } from '../../node/slashes.ts';

/** The folders that tools write. Others that start with a dot hold source, as `.client` and `.storybook` do. */
const isGenerated = (name: string): boolean =>
  /^(node_modules|\.(git|next|nuxt|astro|cache|expo|output|svelte-kit|turbo|vercel|vite|yarn))$/.test(name);

/** Each file once, whatever links lead to it. `skipped` counts those in node_modules or ignored by git. */
export function selectFiles(
  paths: string[],
  entersDotFolders: boolean,
): { selected: string[]; skipped: number; ignored: string[] } {
  const inputs = findInputs(paths, entersDotFolders ? isGenerated : isSkipped).map(({ path }) => ({
    path,
    places: placesOf(path),
  }));
  const ignored = ignoredByGit(new Set(inputs.flatMap(({ places }) => places)));
  const isForeign = (place: string): boolean => relative('.', place).split(sep).includes('node_modules');
  const isExcluded = (place: string): boolean => ignored.has(place) || isForeign(place);

  const selected = new Map<string, string>();
  for (const { path, places } of inputs) {
    const [real] = places;
    if (places.some(isExcluded)) continue;
    // A file's own name is preferred to a link's, as relative imports start from there.
    if (!selected.has(real) || resolve(path) === real) selected.set(real, path);
  }
  const all = new Set(inputs.map(({ places }) => places[0]));
  const left = inputs.filter(({ places }) => !selected.has(places[0]) && !places.some(isForeign));
  return {
    selected: [...selected.values()],
    skipped: all.size - selected.size,
    ignored: left.map(({ path }) => path),
  };
}

/** Where the file really is, then the links on the way to it. Git refuses a path that goes through a link. */
function placesOf(path: string): [string, ...string[]] {
  const full = resolve(path);
  const real = existsSync(full) ? realpathSync(full) : undefined;
  if (real === full) return [real];
  const locate = (link: string): string => join(realpathSync(dirname(link)), basename(link));
  const links = [full, ...ancestorsOf(full)].filter((each) => lstatSync(each).isSymbolicLink());
  return [real ?? locate(full), ...links.map(locate)];
}

/** Those of the files that are new or changed since the last commit. */
export function uncommitted(paths: string[]): string[] {
  const changed = byRepository(paths.map((path) => realpathSync(path))).flatMap(([root]) => {
    const args = ['status', '--porcelain', '-z', '--untracked-files=all', '--no-renames'];
    const { stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8', maxBuffer: Infinity });
    return stdout.split('\0').map((entry) => resolve(root, entry.slice('XY '.length)));
  });
  const all = new Set(changed);
  return paths.filter((path) => all.has(realpathSync(path)));
}

const ignoredByGit = (paths: Set<string>): Set<string> =>
  new Set(byRepository(paths).flatMap(([root, files]) => checkIgnore(root, files)));

/** A submodule has its own rules, and its parent will not answer for it. */
function byRepository(paths: Iterable<string>): [root: string, files: string[]][] {
  const roots = new Map<string, string | undefined>();
  const byRoot = new Map<string, string[]>();
  for (const path of paths) {
    if (!roots.has(dirname(path))) roots.set(dirname(path), findAbove(path, '.git').map(dirname)[0]);
    const root = roots.get(dirname(path));
    if (root === undefined) continue;
    if (!byRoot.has(root)) byRoot.set(root, []);
    byRoot.get(root)?.push(path);
  }
  return [...byRoot];
}

function checkIgnore(root: string, paths: string[]): string[] {
  const { status, stdout, stderr, error } = spawnSync('git', ['check-ignore', '--stdin', '-z'], {
    cwd: root,
    // With "./", a name that starts with a colon is not read as a pathspec's magic.
    input: paths.map((path) => `./${withSlashes(relative(root, path))}\0`).join(''),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status !== 0 && status !== 1) {
    throw new UsageError(
      `Cannot ask git which files of ${root} it ignores: ${stderr?.trim() || error?.message}`,
    );
  }
  return stdout.split('\0').flatMap((path) => (path ? resolve(root, path) : []));
}
