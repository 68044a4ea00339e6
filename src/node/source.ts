/** The one place where bytes become source text. */
import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { EncodingError } from './errors.ts';

export interface Source {
  /** Without a byte-order mark, so that columns are those an editor shows. */
  text: string;
  /** The file is UTF-8 and starts with a byte-order mark. */
  hasUtf8Bom: boolean;
}

export const STDIN_NAME = '<stdin>';

/** @throws EncodingError */
export const readSource = (path: string): Source => decode(readFileSync(path), path);

/** @throws EncodingError */
export const readStdin = async (): Promise<Source> => decode(await buffer(process.stdin), STDIN_NAME);

/** @throws EncodingError */
export function decode(bytes: Buffer, name: string): Source {
  const refuse = (reason: string, place = name): EncodingError =>
    new EncodingError(`${place}: ${reason} Save the file as UTF-8.`);
  const head = bytes.toString('hex', 0, 4);

  if (head === 'fffe0000' || head === '0000feff') throw refuse('This is UTF-32, which is not supported.');
  if (head.startsWith('fffe') || head.startsWith('feff')) {
    const decoder = new TextDecoder(head.startsWith('fffe') ? 'utf-16le' : 'utf-16be', { fatal: true });
    try {
      return { text: decoder.decode(bytes), hasUtf8Bom: false };
    } catch {
      throw refuse('This has the byte-order mark of UTF-16, but is not valid UTF-16.');
    }
  }
  // Unmarked UTF-16 can pass for UTF-8, and its directives would then be left in without a word.
  if (bytes.subarray(0, 4).includes(0)) {
    throw refuse('This starts with NUL bytes: it is binary, or UTF-16 with no byte-order mark.');
  }
  if (!isUtf8(bytes)) {
    const reason = 'This line is not valid UTF-8, probably from a legacy encoding such as Windows-1252.';
    throw refuse(reason, `${name}:${firstInvalidLine(bytes)}`);
  }
  return { text: new TextDecoder().decode(bytes), hasUtf8Bom: head.startsWith('efbbbf') };
}

function firstInvalidLine(bytes: Buffer): number {
  // Latin-1 maps bytes to characters one to one.
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  return lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1;
}

/** Decodes as tsc does, for files whose faults tsc will report. One that cannot be read is empty. */
export function readLeniently(fileName: string): string {
  try {
    const bytes = readFileSync(fileName);
    return new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]).decode(bytes);
  } catch {
    return '';
  }
}
