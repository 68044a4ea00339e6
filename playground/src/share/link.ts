/** A link's fragment is `v1.<data>.<checksum>`. The format is public: see docs/playground.md. */
import { deflateSync, Inflate } from 'fflate';
import { type Project, toProject } from './project.ts';

const VERSION = 1;

// Lowering a limit would break links that exist.
export const MAX_FRAGMENT_LENGTH = 32_000;
export const MAX_PROJECT_BYTES = 256_000;

// DEFLATE expands about 1,000 times at most, so one step passes the limit by little.
const INFLATE_STEP = 256;

const MESSAGES = {
  damaged: 'This link is damaged or incomplete. Check that all of it was copied, or ask for it again.',
  oversized: 'This link holds more than the playground can open.',
  newer: 'This link was made by a newer version of the playground. Reload the page to get that version.',
  'too-large': 'This code is too large for a link. Shorten it, or share it as a file.',
};

export class LinkError extends Error {
  override readonly name = 'LinkError';
  readonly reason: keyof typeof MESSAGES;

  constructor(reason: keyof typeof MESSAGES, options?: ErrorOptions) {
    super(MESSAGES[reason], options);
    this.reason = reason;
  }
}

/** The fragment for a project, without `#`. Throws a `LinkError` rather than make a link that cannot open. */
export function encodeLink({ code, language, options: { prefix } }: Project): string {
  // JSON escapes lone surrogates, which UTF-8 would replace.
  const bytes = new TextEncoder().encode(JSON.stringify({ code, language, options: { prefix } }));
  if (bytes.length > MAX_PROJECT_BYTES) throw new LinkError('too-large');

  const body = `v${VERSION}.${toBase64Url(deflateSync(bytes, { level: 9 }))}`;
  // The checksum is last because chat programs drop a final `-` or `_` from a link.
  const fragment = `${body}.${crc32(body)}`;
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw new LinkError('too-large');
  return fragment;
}

/** The project in a fragment, given without `#`. Throws only `LinkError`. */
export function decodeLink(fragment: string): Project {
  // First, as a later version may have another layout and other limits.
  if (Number(/^v(\d+)\./.exec(fragment)?.[1]) > VERSION) throw new LinkError('newer');
  if (fragment.length > MAX_FRAGMENT_LENGTH) throw new LinkError('oversized');

  const [, data, checksum] = /^v1\.([\w-]+)\.([\da-f]{8})$/.exec(fragment) ?? [];
  if (!data || checksum !== crc32(`v1.${data}`)) throw new LinkError('damaged');

  const project = toProject(unpack(data));
  if (!project) throw new LinkError('damaged');
  return project;
}

function unpack(data: string): unknown {
  try {
    return JSON.parse(inflateText(fromBase64Url(data)));
  } catch (cause) {
    throw cause instanceof LinkError ? cause : new LinkError('damaged', { cause });
  }
}

function inflateText(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  let size = 0;
  const stream = new Inflate((chunk) => {
    size += chunk.length;
    if (size > MAX_PROJECT_BYTES) throw new LinkError('oversized');
    text += decoder.decode(chunk, { stream: true });
  });
  for (let start = 0; start < bytes.length; start += INFLATE_STEP) {
    const end = start + INFLATE_STEP;
    stream.push(bytes.subarray(start, end), end >= bytes.length);
  }
  return text + decoder.decode();
}

function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  const binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}

/** The CRC-32 of ASCII text, as eight hexadecimal digits. fflate does not export its own. */
function crc32(text: string): string {
  let crc = ~0;
  for (let index = 0; index < text.length; index++) {
    crc ^= text.charCodeAt(index);
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return (~crc >>> 0).toString(16).padStart(8, '0');
}
