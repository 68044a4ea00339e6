/** Reads a file, and replaces it in the encoding that it had. */
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { decode } from './source.ts';

export interface SourceFile {
  path: string;
  /** Without a byte-order mark. */
  text: string;
  hasUtf8Bom: boolean;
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

function encode({ bytes, hasUtf8Bom }: SourceFile, text: string): Buffer {
  const mark = bytes?.toString('hex', 0, 2);
  if (mark !== 'fffe' && mark !== 'feff') return Buffer.from(hasUtf8Bom ? `\uFEFF${text}` : text);
  const littleEndian = Buffer.from(`\uFEFF${text}`, 'utf16le');
  return mark === 'fffe' ? littleEndian : littleEndian.swap16();
}

/** `code` with the line ending of `original`, if that has only one kind. */
export function withLineEndings(original: string, code: string): string {
  const [ending, other] = new Set(original.match(/\r\n?|\n/g));
  return ending && !other ? code.replace(/\r\n?|\n/g, ending) : code;
}

/** Writes beside the file and renames, so that a crash or a full disk never leaves half a file. */
export function replaceFile(file: SourceFile, text: string): void {
  // Renaming onto a link would replace the link.
  const target = file.bytes ? fs.realpathSync(file.path) : file.path;
  const isAsRead = file.bytes ? file.bytes.equals(fs.readFileSync(target)) : !fs.existsSync(target);
  if (!isAsRead) throw new ChangedError('It changed during this run. Run the command again.');
  const stats = file.bytes && fs.statSync(target);
  // A rename would get past a read-only file.
  if (stats) fs.accessSync(target, fs.constants.W_OK);
  else fs.mkdirSync(dirname(target), { recursive: true });

  const temporary = join(
    dirname(target),
    `.${basename(target).slice(0, 40)}.${randomBytes(6).toString('hex')}`,
  );
  try {
    fs.writeFileSync(temporary, encode(file, text), { flag: 'wx', flush: true, mode: stats ? 0o600 : 0o666 });
    if (stats) copyPermissions(stats, temporary);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

function copyPermissions({ uid, gid, mode }: fs.Stats, path: string): void {
  try {
    fs.chownSync(path, uid, gid);
  } catch {
    // Only root may give a file away.
  }
  fs.chmodSync(path, mode);
}
