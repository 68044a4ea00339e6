import { createHash } from 'node:crypto';
import { crc32, deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import {
  decodeLink,
  encodeLink,
  LinkError,
  MAX_FRAGMENT_LENGTH,
  MAX_PROJECT_BYTES,
} from '../../playground/src/share/link.ts';
import { PROJECT, projectOf, readSaved, RUNS } from './support.js';

const saved = readSaved('links/v1.json');

/** The documented format, written with Node's zlib, which shares no code with the playground. */
function seal(bytes) {
  const body = `v1.${Buffer.from(bytes).toString('base64url')}`;
  return `${body}.${crc32(body).toString(16).padStart(8, '0')}`;
}
const linkOf = (value) => seal(deflateRawSync(JSON.stringify(value)));

const noise = (bytes) => createHash('shake256', { outputLength: bytes }).digest('base64');

function refusal(action, input) {
  try {
    action(input);
  } catch (error) {
    expect(error).toBeInstanceOf(LinkError);
    return error.reason;
  }
  throw new Error(`Accepted: ${JSON.stringify(input).slice(0, 200)}`);
}

// Links like this one are in use. If this fails, mend the code and leave the file alone.
test('the saved version-1 link opens whole', () => {
  expect(decodeLink(saved.fragment)).toEqual(saved.project);
});

test('any project comes back whole from a URL', () => {
  fc.assert(
    fc.property(PROJECT, (project) => {
      const fragment = encodeLink(project);
      expect(fragment).toMatch(/^v1\.[\w-]+\.[\da-f]{8}$/);
      expect(decodeLink(new URL(`https://example.com/#${fragment}`).hash.slice(1))).toEqual(project);
    }),
    RUNS,
  );
});

test('zlib reads and writes the same format', () => {
  fc.assert(
    fc.property(PROJECT, (project) => {
      const fragment = encodeLink(project);
      const bytes = Buffer.from(fragment.split('.')[1], 'base64url');
      expect(seal(bytes)).toBe(fragment);
      expect(JSON.parse(inflateRawSync(bytes).toString())).toEqual(project);
      expect(decodeLink(linkOf(project))).toEqual(project);
    }),
    RUNS,
  );
});

test('a link cut anywhere is damaged', () => {
  for (let end = 0; end < saved.fragment.length; end++) {
    expect(refusal(decodeLink, saved.fragment.slice(0, end))).toBe('damaged');
  }
});

test('an altered link is refused', () => {
  const { fragment } = saved;
  fc.assert(
    fc.property(fc.nat(fragment.length), fc.nat(3), fc.string({ maxLength: 3 }), (at, count, text) => {
      const altered = fragment.slice(0, at) + text + fragment.slice(at + count);
      fc.pre(altered !== fragment);
      refusal(decodeLink, altered);
    }),
    RUNS,
  );
});

test('bytes that are no project are refused, even with the right checksum', () => {
  fc.assert(
    fc.property(fc.uint8Array({ size: 'large' }), (bytes) => {
      refusal(decodeLink, seal(bytes));
      refusal(decodeLink, seal(deflateRawSync(bytes)));
    }),
    RUNS,
  );
});

test.each([
  null,
  { ...projectOf(''), code: 1 },
  { ...projectOf(''), language: 'html' },
  { ...projectOf(''), options: null },
  { ...projectOf(''), options: {} },
])('%j is damaged', (value) => {
  expect(refusal(decodeLink, linkOf(value))).toBe('damaged');
});

test('a link sets no option but the prefix', () => {
  const project = { ...projectOf('a'), extra: 1, options: { prefix: 'x', runtime: 'other' } };
  expect(decodeLink(linkOf(project))).toEqual(projectOf('a'));
});

test('a newer link says so, whatever follows its version', () => {
  expect(() => decodeLink('v2.?')).toThrow(/newer version/);
  expect(refusal(decodeLink, `v10.${'a'.repeat(MAX_FRAGMENT_LENGTH)}`)).toBe('newer');
});

test('the largest project opens, and one byte more is neither written nor read', () => {
  const room = MAX_PROJECT_BYTES - JSON.stringify(projectOf('')).length;
  const largest = projectOf(noise(20_000).padEnd(room));
  expect(decodeLink(encodeLink(largest))).toEqual(largest);

  const larger = projectOf(`${largest.code} `);
  expect(refusal(encodeLink, larger)).toBe('too-large');
  expect(refusal(decodeLink, linkOf(larger))).toBe('oversized');
});

test('a fragment that is too long is neither written nor read', () => {
  const project = projectOf(noise(MAX_FRAGMENT_LENGTH));
  expect(refusal(encodeLink, project)).toBe('too-large');
  expect(refusal(decodeLink, linkOf(project))).toBe('oversized');
});

test('inflation stops at the limit', () => {
  // Reading to the end would find the cut, and call the link damaged.
  const fragment = seal(deflateRawSync(Buffer.alloc(5_000_000, ' ')).subarray(0, -10));
  expect(fragment.length).toBeLessThan(MAX_FRAGMENT_LENGTH);
  expect(refusal(decodeLink, fragment)).toBe('oversized');
});
