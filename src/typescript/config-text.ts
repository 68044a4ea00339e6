import { applyEdits, modify } from 'jsonc-parser';
import { isRecord } from '../compiler/index.ts';
import { readLeniently } from '../node/source.ts';
import { readJson } from './options.ts';

/** The text of a tsconfig.json with these compiler options, for where TypeScript reads that file and takes no flags. */
export function configWith(path: string, options: Record<string, unknown>): string {
  const { compilerOptions } = readJson(path);
  const own = isRecord(compilerOptions) ? compilerOptions : {};
  return Object.entries(options)
    .filter(([name, value]) => value !== own[name])
    .reduce(
      (text, [name, value]) => applyEdits(text, modify(text, ['compilerOptions', name], value, {})),
      readLeniently(path),
    );
}
