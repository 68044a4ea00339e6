/** Writing files, with the checks that keep a slip on the command line from destroying any. */
import { existsSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, sep } from 'node:path';
import { UsageError } from '../../node/errors.ts';
import { isFolder, isSkipped, realPath } from '../../node/inputs.ts';

export interface Output {
  path: string;
  /** The path of the input that it is made from. */
  from: string;
  content: string;
}

const IGNORES_CASE = process.platform === 'darwin' || process.platform === 'win32';

/** The same for all names of one file, hard links included. */
function identity(path: string): string {
  const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (stats?.ino) return `${stats.dev}:${stats.ino}`;
  return IGNORES_CASE ? realPath(path).toLowerCase() : realPath(path);
}

/** Inside an input folder, the output of an earlier run could not be told from source. */
export function checkOutDir(outDir: string, inputPaths: string[]): void {
  if (existsSync(outDir) && !isFolder(outDir)) throw new UsageError(`--out-dir ${outDir} is not a folder.`);
  for (const folder of inputPaths.filter(isFolder)) {
    const way = relative(realPath(folder), realPath(outDir));
    // If the output folder lies outside this input, the relative path starts with "..", which `isSkipped` matches too.
    if (isAbsolute(way) || way.split(sep).some(isSkipped)) continue;
    throw new UsageError(`--out-dir ${outDir} is in the input folder ${folder}. Choose a folder outside it.`);
  }
}

/** Writes nothing if an output would replace another, or one of `inputPaths`. */
export function writeOutputs(outputs: Output[], inputPaths: string[]): void {
  const inputs = new Map(inputPaths.map((path) => [identity(path), path]));
  const planned = new Map<string, Output>();
  for (const output of outputs) {
    const id = identity(output.path);
    const input = inputs.get(id);
    if (input) throw new UsageError(`The input ${input} would be overwritten. Choose another --out-dir.`);
    const other = planned.get(id);
    if (other && identity(other.from) !== identity(output.from)) {
      throw new UsageError(
        `${other.from} and ${output.from} would both be written to ${output.path}. Name a folder that holds both, or compile them apart.`,
      );
    }
    planned.set(id, output);
  }

  for (const { path, content } of planned.values()) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, content);
  }
}
