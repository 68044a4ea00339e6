import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord, OptionsError, type ResolvedOptions, resolveOptions } from '../../compiler/index.ts';
import { UsageError } from '../../node/errors.ts';
import { readConfigFile } from '../../node/options/config-file.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { isScript } from '../../syntax/extensions.ts';

/** The flags of every command that takes the compiler's options. */
export const OPTION_FLAGS = { prefix: { type: 'string' }, config: { type: 'string' } } as const;

/** @throws UsageError */
export async function optionsFromFlags(flags: {
  prefix?: string;
  config?: string;
}): Promise<ResolvedOptions> {
  const { prefix, config } = flags;
  try {
    // A wrong --prefix is reported first, so that it is not blamed on the file.
    resolveOptions({ prefix });
    if (config === undefined) return loadProjectOptions({ prefix }, process.cwd()).options;
    if (!existsSync(config)) throw new UsageError(`${config} does not exist.`);
    const json = isScript(config) ? undefined : readConfigFile(config);
    const written = json ? json.options : await importOptions(config);
    const merged = isRecord(written) && prefix !== undefined ? { ...written, prefix } : written;
    return loadProjectOptions(merged, dirname(resolve(config)), { origin: json ?? config }).options;
  } catch (error) {
    throw error instanceof OptionsError ? new UsageError(error.message) : error;
  }
}

async function importOptions(path: string): Promise<unknown> {
  try {
    const { default: options } = (await import(pathToFileURL(path).href)) as { default?: unknown };
    if (options === undefined) throw new Error('It has no default export. Export the options object.');
    return options;
  } catch (error) {
    throw new UsageError(`${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}
