import { crc32, deflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { decodeLink, LinkError } from '../../playground/src/share/link.ts';
import { dice, pick, settings } from './random.js';

const PROJECT = {
  code: 'export default () => <p x-if={ok}>漢字 😀</p>;\n'.repeat(3),
  language: 'jsx',
  options: { prefix: 'x' },
};

function mutate(bytes, steps) {
  const result = [...bytes];
  for (const [kind, at, byte] of steps)
    result.splice(at % result.length, ...pick([[1], [0, byte], [1, byte], [9]], kind));
  return Buffer.from(result);
}

// The checksum is made anew, or nothing would get past it.
function sign(data) {
  const body = `v1.${data.toString('base64url')}`;
  return `${body}.${crc32(body).toString(16).padStart(8, '0')}`;
}

const json = Buffer.from(JSON.stringify(PROJECT));
const steps = fc.array(fc.tuple(dice, dice, fc.nat(255)), { minLength: 1, maxLength: 4 });
const fragments = fc.oneof(
  steps.map((each) => mutate(Buffer.from(sign(deflateRawSync(json))), each).toString('latin1')),
  steps.map((each) => sign(mutate(deflateRawSync(json), each))),
  steps.map((each) => sign(deflateRawSync(mutate(json, each)))),
  fc
    .tuple(fc.constantFrom('code', 'language', 'options', '__proto__'), fc.jsonValue())
    .map(([key, value]) => sign(deflateRawSync(JSON.stringify({ ...PROJECT, [key]: value })))),
);

test('a mutated link gives a well-formed project or a LinkError', () => {
  const counts = { opened: 0, refused: 0 };
  function check(fragment) {
    let project;
    try {
      project = decodeLink(fragment);
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      return void counts.refused++;
    }
    const shape = {
      code: expect.any(String),
      language: expect.stringMatching(/^[jt]sx$/),
      options: { prefix: expect.any(String) },
    };
    expect(project).toEqual(shape);
    counts.opened++;
  }
  fc.assert(fc.property(fragments, check), settings(500));
  expect(Math.min(counts.opened, counts.refused)).toBeGreaterThan(0);
}, 3_600_000);
