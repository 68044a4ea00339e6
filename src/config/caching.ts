/** What a tool that caches compiled files must know of besides their text. */
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Options, ResolvedOptions } from '../compiler/options.ts';
import { definitionFiles } from './directives.ts';
import { loadOptions } from './options.ts';

export interface TrackedOptions {
  options: ResolvedOptions;
  /** The modules that define custom directives. */
  files: string[];
  /** Changes with our version, the options and the text of `files`. */
  fingerprint: string;
}

// Node keeps a module as it first loaded it, so this text is the one in effect.
const loadedText = new Map<string, string>();

export const hashOf = (...parts: unknown[]): string =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32);

export function trackOptions(written: Options, directory: string): TrackedOptions {
  const options = loadOptions(written, directory);
  const files = definitionFiles(written.directives ?? [], directory);
  for (const file of files) if (!loadedText.has(file)) loadedText.set(file, readFileSync(file, 'utf8'));
  const { version } = createRequire(import.meta.url)('jsx-directives/package.json') as { version: string };
  return {
    options,
    files,
    fingerprint: hashOf(version, written, ...files.map((file) => loadedText.get(file))),
  };
}

export const hasChangedSinceLoad = (file: string): boolean =>
  readFileSync(file, 'utf8') !== loadedText.get(file);

export const restartNotice = (file: string): string =>
  `${file} has changed. Restart to use its new directive definitions.`;
