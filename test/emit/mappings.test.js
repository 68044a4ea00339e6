import { encode } from '@jridgewell/sourcemap-codec';
import fc from 'fast-check';
import { Mappings } from '../../src/emit/text/mappings.ts';

const number = fc.oneof(fc.nat(40), fc.nat(5_000_000));
const segment = fc.tuple(number, fc.constant(0), number, number);

test('mappings are encoded as the usual library encodes them', () => {
  const lines = fc.array(fc.array(segment, { maxLength: 4 }), { maxLength: 600, size: 'max' });
  fc.assert(
    fc.property(lines, segment, (first, last) => {
      const all = [...first, [last]];
      const mappings = new Mappings();
      for (const [line, segments] of all.entries())
        for (const [column, , ...origin] of segments) mappings.add(line, column, ...origin);
      expect(mappings.toString()).toBe(encode(all));
    }),
    { seed: 1, numRuns: 30 },
  );
});
