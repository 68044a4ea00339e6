/** Reads a file, and replaces it in the encoding that it had. */
import fs from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { decode, encode, type Source } from './source.ts';

export interface SourceFile extends Source {
  path: string;
  /** Absent for a file that is yet to be made. */
  bytes?: Buffer;
}

/** The file is no longer the one that was read. */
export class ChangedError extends Error {}

/** @throws EncodingError */
export function readFile(path: string): SourceFile {
  const bytes = fs.readFileSync(path);
  return { path, bytes, ...decode(bytes, path) };
}

/** `code` with the line ending of `original`, if that has only one kind. */
export function withLineEndings(original: string, code: string): string {
  const [ending, other] = new Set(original.match(/\r\n?|\n/g));
  return ending && !other ? code.replace(/\r\n?|\n/g, ending) : code;
}

/** The write is atomic, so that a crash or a full disk never leaves half a file. */
export function replaceFile({ path, bytes, mark }: SourceFile, text: string): void {
  const isAsRead = bytes ? bytes.equals(fs.readFileSync(path)) : !fs.existsSync(path);
  if (!isAsRead) throw new ChangedError('It changed during this run. Run the command again.');
  // An atomic write would get past a read-only file.
  if (bytes) fs.accessSync(path, fs.constants.W_OK);
  else fs.mkdirSync(dirname(path), { recursive: true });
  // Only root may give a file to another user, and the attempt would lose the group as well.
  const uid = process.geteuid?.();
  const chown = bytes && uid ? { uid, gid: fs.statSync(path).gid } : undefined;
  writeFileAtomic.sync(path, encode({ text, mark }), { chown });
}
