// test/integration/apps builds and uses the guide's app, and test/browser opens a link.
import { readFileSync } from 'node:fs';
import { decodeLink } from '../../playground/src/share/link.ts';
import { PORT } from '../../playground/vite/port.ts';
import { blocksOf, readSteps } from '../../scripts/guide.js';
import { DIRECTIVES } from '../../src/compiler/index.ts';
import { transform } from '../../src/index.ts';

const steps = readSteps();

test.each(steps)('$label compiles, and its link holds its code (npm run docs:guide)', ({ code, link }) => {
  expect(() => transform(code, { filename: 'App.tsx' })).not.toThrow();
  expect(link.split('#')[0]).toBe(`http://localhost:${PORT}/`);
  expect(decodeLink(new URL(link).hash.slice(1))).toEqual({
    code,
    language: 'tsx',
    options: { prefix: 'x' },
  });
});

test('the guide teaches every directive, and ends with examples/vite', () => {
  const { code } = steps.at(-1);
  expect(DIRECTIVES.filter(({ name }) => !new RegExp(` x-${name}[=:_>]`).test(code))).toEqual([]);
  expect(readFileSync('examples/vite/src/App.tsx', 'utf8')).toBe(code);
  expect(readFileSync('examples/vite/src/index.css', 'utf8')).toBe(blocksOf('css')[0]);
});
