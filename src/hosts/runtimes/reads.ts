/**
 * tsx and its like read a CommonJS file from disk themselves, and ignore what an earlier hook has made of it. So while
 * such a file is being loaded, its next read gives the lowered text. All other reads are left alone.
 */
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import { fileOf, lower } from './lower.ts';

/** The files whose next read is that of a loader. */
export const awaited = new Set<string>();

function filter<Content extends string | Buffer>(path: unknown, content: Content): Content {
  const file = path instanceof URL ? fileURLToPath(path) : String(path);
  if (!awaited.delete(file)) return content;
  const code = lower(String(content), file);
  return (typeof content === 'string' ? code : Buffer.from(code)) as Content;
}

export function interceptReads(): void {
  const { readFileSync } = fs;
  const { readFile } = fs.promises;
  fs.readFileSync = ((...args: Parameters<typeof readFileSync>) =>
    filter(args[0], readFileSync(...args))) as typeof readFileSync;
  fs.promises.readFile = (async (...args: Parameters<typeof readFile>) =>
    filter(args[0], await readFile(...args))) as typeof readFile;
  syncBuiltinESMExports();
}

/** Call it with what the next `load` hook has returned. */
export function awaitIfCommonJs(url: string, { format }: { format?: string | null }): void {
  const file = fileOf(url);
  if (file && format?.startsWith('commonjs')) awaited.add(file);
}
