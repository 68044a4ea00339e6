/** Writes what TypeScript emitted. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isDeclarationFile } from '../../../syntax/extensions.ts';
import type { LoweredFiles } from '../files.ts';
import { correctMaps } from '../source-maps.ts';
import type { OutputFile } from './api.ts';

/** Gives the paths as tsc lists them: by source, code before declarations, and a map before its file. */
export function writeOutputs(
  outputs: Map<string, OutputFile>,
  inputs: string[],
  files: LoweredFiles,
): string[] {
  for (const [path, output] of outputs) {
    const text = correctMaps(path, output.text, files);
    // An unchanged file keeps its time, so that whatever watches it stays quiet.
    if (existsSync(path) && readFileSync(path, 'utf8') === text) continue;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }

  const order = new Map<string | undefined, number>(inputs.map((name, index) => [name, index]));
  function rank(path: string): number {
    const kind = (isDeclarationFile(path.replace(/\.map$/, '')) ? 2 : 0) + (path.endsWith('.map') ? 0 : 1);
    return 4 * (order.get(outputs.get(path)?.sourceFileName) ?? 0) + kind;
  }
  return [...outputs.keys()].sort((a, b) => rank(a) - rank(b));
}
