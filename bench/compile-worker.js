// One compiler in a process of its own, so that it neither pays for another's garbage nor gains from its warm code.
// Each message is a turn: it compiles its files for that many milliseconds, and answers with the work done.
import assert from 'node:assert/strict';
import { compilers, withPresetReact } from './compilers.js';
import { CORPUS } from './corpus.js';

const [name, variant] = process.argv.slice(2);
const compile = (variant === 'react' ? withPresetReact : compilers)[name];

const sources = CORPUS.map((source) =>
  name === 'jsxPlus' ? source.replaceAll('x-else-if', 'x-elseif') : source,
);
if (name !== 'parse' && name !== 'noPlugin') {
  for (const source of sources) assert.doesNotMatch(compile(source).code, /[\s"]x-(if|else|for|class)/);
}

process.on('message', (turnMs) => {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < turnMs; count++) sources.forEach((source) => compile(source));
  process.send({ ms: performance.now() - start, count });
});
