/** Node keeps a module as it first loaded it, so an edit to one that defines directives needs a restart. */
import { readFileSync } from 'node:fs';

const texts = new Map<string, string>();

/** The text that is in effect. Call it right after the module is first loaded. */
export function loadedText(file: string): string {
  if (!texts.has(file)) texts.set(file, readFileSync(file, 'utf8'));
  return texts.get(file) as string;
}

export const hasChangedSinceLoad = (file: string): boolean => readFileSync(file, 'utf8') !== texts.get(file);

export const restartNotice = (file: string): string =>
  `${file} has changed. Restart to use its new directive definitions.`;
