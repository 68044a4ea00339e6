import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { OptionsError, type ResolvedOptions, resolveOptions } from '../compiler/options.ts';
import { EncodingError, UsageError } from './errors.ts';
import { readSource } from './source.ts';

/** The flags of every command that takes the compiler's options. */
export const OPTION_FLAGS = { prefix: { type: 'string' }, config: { type: 'string' } } as const;

/** @throws UsageError */
export async function loadOptions(flags: { prefix?: string; config?: string }): Promise<ResolvedOptions> {
  const { prefix, config } = flags;
  const options = config === undefined ? {} : checked(await readConfig(config), `${config}: `);
  return checked(prefix === undefined ? options : { ...options, prefix });
}

function checked(options: unknown, place = ''): ResolvedOptions {
  try {
    return resolveOptions(options);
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
