import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord, OptionsError, type ResolvedOptions } from '../../compiler/index.ts';
import { EncodingError, UsageError } from '../../node/errors.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { readSource } from '../../node/source.ts';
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
    const { options } = loadProjectOptions({ prefix }, process.cwd());
    if (config === undefined) return options;
    const written = await readConfig(config);
    const merged = isRecord(written) && prefix !== undefined ? { ...written, prefix } : written;
    return loadProjectOptions(merged, dirname(resolve(config)), config).options;
  } catch (error) {
    throw error instanceof OptionsError ? new UsageError(error.message) : error;
  }
}

async function readConfig(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new UsageError(`${path} does not exist.`);
  try {
    if (!isScript(path)) return JSON.parse(readSource(path).text);
    const { default: options } = (await import(pathToFileURL(path).href)) as { default?: unknown };
    if (options === undefined) throw new Error('It has no default export. Export the options object.');
    return options;
  } catch (error) {
    if (error instanceof EncodingError) throw new UsageError(error.message);
    throw new UsageError(`${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}
