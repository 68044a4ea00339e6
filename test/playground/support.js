import { readFileSync } from 'node:fs';
import fc from 'fast-check';

export const RUNS = {
  seed: Number(process.env.PROPERTY_SEED ?? 1),
  numRuns: Number(process.env.PROPERTY_RUNS ?? 100),
};

export const projectOf = (code) => ({ code, language: 'jsx', options: { prefix: 'x' } });

// Single code units, as fast-check's own strings hold no lone surrogates.
const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
const text = fc.string({
  unit: fc.oneof(codeUnit, fc.constantFrom('\ud800', '\udfff', '\ufeff', '\0', '\r\n', '"', '\\', '🍵')),
  size: 'large',
});

export const PROJECT = fc
  .tuple(text, fc.constantFrom('jsx', 'tsx'), text)
  .map(([code, language, prefix]) => ({ code, language, options: { prefix } }));

export const readSaved = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'));
