/** Reads our options from tsconfig.json. It needs no TypeScript, whose own parsers do not say where a setting came from. */
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { type TrackedOptions, trackOptions } from '../config/caching.ts';
import { isRecord, isText, OptionsError } from '../compiler/options.ts';

export const PLUGIN_NAME = 'jsx-directives/typescript';

/**
 * The options in a project's `plugins` entry, or the defaults. Modules are found from the file that holds the entry.
 * @throws OptionsError
 */
export function readProjectOptions(configPath: string | undefined): TrackedOptions {
  const found = configPath === undefined ? undefined : findPlugins(resolve(configPath), []);
  const entry = found?.plugins.filter(isRecord).find(({ name }) => name === PLUGIN_NAME);
  if (!found || !entry) return trackOptions({}, process.cwd());

  const written = Object.fromEntries(Object.entries(entry).filter(([key]) => key !== 'name'));
  try {
    return trackOptions(written, dirname(found.path));
  } catch (error) {
    if (!(error instanceof OptionsError)) throw error;
    throw new OptionsError(`${found.path}: ${error.message}`, { cause: error });
  }
}

/** As in TypeScript, a list replaces those that it inherits, and a later base wins over an earlier one. */
function findPlugins(path: string, heirs: string[]): { path: string; plugins: unknown[] } | undefined {
  if (heirs.includes(path)) return undefined;
  const { compilerOptions, extends: bases } = readJson(path);
  if (isRecord(compilerOptions) && 'plugins' in compilerOptions) {
    return { path, plugins: Array.isArray(compilerOptions.plugins) ? compilerOptions.plugins : [] };
  }
  for (const base of [bases].flat().filter(isText).reverse()) {
    const basePath = resolveBase(base, path);
    const found = basePath && findPlugins(basePath, [...heirs, path]);
    if (found) return found;
  }
  return undefined;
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

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[}\]])/g;

/** A file that is missing or malformed counts as empty, as TypeScript reports it. */
function readJson(path: string): Record<string, unknown> {
  try {
    const bytes = readFileSync(path);
    const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
    const text = new TextDecoder(encoding).decode(bytes);
    const value: unknown = JSON.parse(
      text.replace(STRING_OR_COMMENT, '$1').replace(STRING_OR_LAST_COMMA, '$1'),
    );
    return isRecord(value) ? value : {};
  } catch {
    return {};
  }
}
