import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isRecord, OptionsError, type ResolvedOptions } from '../compiler/options.ts';
import { loadOptions } from '../config/options.ts';
import { EncodingError, UsageError } from './errors.ts';
import { readSource } from './source.ts';

/** The flags of every command that takes the compiler's options. */
export const OPTION_FLAGS = { prefix: { type: 'string' }, config: { type: 'string' } } as const;

/** @throws UsageError */
export async function optionsFromFlags(flags: {
  prefix?: string;
  config?: string;
}): Promise<ResolvedOptions> {
  const { prefix, config } = flags;
  if (config === undefined) return checked({ prefix });
  if (prefix !== undefined) checked({ prefix });
  const options = await readConfig(config);
  const merged = isRecord(options) && prefix !== undefined ? { ...options, prefix } : options;
  return checked(merged, `${config}: `, dirname(resolve(config)));
}

function checked(options: unknown, place = '', directory?: string): ResolvedOptions {
  try {
    return loadOptions(options, directory);
  } catch (error) {
    throw error instanceof OptionsError ? new UsageError(place + error.message) : error;
  }
}

async function readConfig(path: string): Promise<unknown> {
  if (!existsSync(path)) throw new UsageError(`${path} does not exist.`);
  try {
    if (!/\.[cm]?[jt]s$/.test(path)) return JSON.parse(readSource(path).text);
    const { default: options } = (await import(pathToFileURL(path).href)) as { default?: unknown };
    if (options === undefined) throw new Error('It has no default export. Export the options object.');
    return options;
  } catch (error) {
    if (error instanceof EncodingError) throw new UsageError(error.message);
    throw new UsageError(`${path}: ${error instanceof Error ? error.message : String(error)}`);
  }
}
