/**
 * Reads our options from tsconfig.json. It follows `extends` by itself: TypeScript and get-tsconfig both give only the
 * merged result, and the modules that the options name must be found from the file that names them.
 */
import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { parse, type ParseError } from 'jsonc-parser';
import { isRecord, isText } from '../compiler/index.ts';
import { loadProjectOptions, type ProjectOptions } from '../node/options/index.ts';
import { readLeniently } from '../node/source.ts';

export const PLUGIN_NAME = 'jsx-directives/typescript';

/**
 * The options in a project's `plugins` entry, over those of its configuration file. Modules are found from the file
 * that names them. `root` is for a project that has no tsconfig.json.
 * @throws OptionsError
 */
export function readProjectOptions(
  configPath: string | undefined,
  root = configPath === undefined ? process.cwd() : dirname(resolve(configPath)),
): ProjectOptions {
  const found = configPath === undefined ? undefined : findPlugins(resolve(configPath));
  const entry = found?.plugins.filter(isRecord).find(({ name }) => name === PLUGIN_NAME);
  if (!found || !entry) return loadProjectOptions({}, root);

  const written = Object.fromEntries(Object.entries(entry).filter(([key]) => key !== 'name'));
  return loadProjectOptions(written, dirname(found.path), { root, origin: found.path });
}

export function findPlugins(path: string): { path: string; plugins: unknown[] } | undefined {
  const found = findOption(path, 'plugins');
  return found && { path: found.path, plugins: Array.isArray(found.value) ? found.value : [] };
}

type Found = { path: string; value: unknown } | undefined;

/** A compiler option, and the file that sets it. */
export const findOption = (path: string, name: string): Found =>
  findSetting(path, ({ compilerOptions }) => (isRecord(compilerOptions) ? compilerOptions[name] : undefined));

/** As in TypeScript, a value replaces those that it inherits, and a later base wins over an earlier one. */
export function findSetting(
  path: string,
  read: (config: Record<string, unknown>) => unknown,
  heirs: string[] = [],
): Found {
  if (heirs.includes(path)) return undefined;
  const config = readJson(path);
  if (read(config) !== undefined) return { path, value: read(config) };
  for (const base of [config.extends].flat().filter(isText).reverse()) {
    const basePath = resolveBase(base, path);
    const found = basePath && findSetting(basePath, read, [...heirs, path]);
    if (found) return found;
  }
  return undefined;
}

/** The tsconfig.json files of a project's `references`. */
export function referencesIn(configPath: string): string[] {
  const { references } = readJson(configPath);
  const paths = (Array.isArray(references) ? references : []).filter(isRecord).map(({ path }) => path);
  return paths
    .filter(isText)
    .map((path) => resolve(dirname(configPath), path, path.endsWith('.json') ? '' : 'tsconfig.json'));
}

const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

function resolveBase(name: string, from: string): string | undefined {
  if (isAbsolute(name) || /^\.\.?[\\/]/.test(name)) {
    const path = resolve(dirname(from), name.replaceAll('\\', '/'));
    return [path, `${path}.json`].find(isFile);
  }
  const find = (request: string): string | undefined => {
    try {
      const path = createRequire(from).resolve(request);
      return path.endsWith('.json') ? path : undefined;
    } catch {
      return undefined;
    }
  };
  const manifest = find(`${name}/package.json`);
  const field = manifest && readJson(manifest).tsconfig;
  if (manifest && isText(field)) return resolve(dirname(manifest), field);
  return find(name) ?? find(`${name}.json`) ?? find(`${name}/tsconfig.json`);
}

/** A file that is missing or malformed counts as empty, as TypeScript reports it. */
export function readJson(path: string): Record<string, unknown> {
  const errors: ParseError[] = [];
  const value: unknown = parse(readLeniently(path), errors, { allowTrailingComma: true });
  return errors.length === 0 && isRecord(value) ? value : {};
}
