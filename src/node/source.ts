/** The one place where bytes become source text. */
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { EncodingError } from './errors.ts';

export interface Source {
  /** Without a byte-order mark, so that columns are those an editor shows. */
  text: string;
  /** The encoding that the file's byte-order mark names, if it has one. */
  mark?: ReturnType<typeof getBOMEncoding>;
}

export const STDIN_NAME = '<stdin>';

/** @throws EncodingError */
export const readSource = (path: string): Source => decode(readFileSync(path), path);

/** @throws EncodingError */
export const readStdin = async (): Promise<Source> => decode(await buffer(process.stdin), STDIN_NAME);

export function encode({ text, mark }: Source): Buffer {
  const bytes = Buffer.from(mark ? `\uFEFF${text}` : text, mark?.startsWith('utf-16') ? 'utf16le' : 'utf8');
  return mark === 'utf-16be' ? bytes.swap16() : bytes;
}

/**
 * Refuses text that would not be written back as the same bytes. No source starts with a NUL, but UTF-16 without its mark does.
 * @throws EncodingError
 */
export function decode(bytes: Buffer, name: string): Source {
  const source = { text: legacyHookDecode(bytes), mark: getBOMEncoding(bytes) };
  if (encode(source).equals(bytes) && !source.text.slice(0, 2).includes('\0')) return source;
  const line = source.text.split(/[\0\uFFFD]/, 1)[0]?.split(/\r\n?|\n/).length;
  throw new EncodingError(
    `${name}:${line}: This line is not valid UTF-8, or UTF-16 with a byte-order mark. Save the file as UTF-8.`,
  );
}

/** Decodes as tsc does, for files whose faults tsc will report. One that cannot be read is empty. */
export function readLeniently(fileName: string): string {
  try {
    return legacyHookDecode(readFileSync(fileName));
  } catch {
    return '';
  }
}
