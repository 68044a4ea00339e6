import { readdirSync, readFileSync } from 'node:fs';

/** The sources in corpus/jsx or corpus/tsx. */
export function readCorpus(extension) {
  const folder = new URL(`corpus/${extension}/`, import.meta.url);
  return readdirSync(folder).map((file) => readFileSync(new URL(file, folder), 'utf8'));
}
