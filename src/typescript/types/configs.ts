import { findAbove } from '../../node/ancestors.ts';
import { referencesIn } from '../options.ts';

/** The configurations that may hold a file, the likeliest first: the nearest tsconfig.json, and those that it refers to. */
export function configsAbove(file: string): string[] {
  const configs = new Set(findAbove(file, 'tsconfig.json').slice(0, 1));
  for (const config of configs) for (const reference of referencesIn(config)) configs.add(reference);
  return [...configs];
}
