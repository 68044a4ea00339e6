// One compiler in a process of its own, so that it neither pays for another's garbage nor gains from its warm code.
// Each message is a turn: it compiles its files for that many milliseconds, and answers with the work done.
import assert from 'node:assert/strict';
import { compilersFor } from './compilers.js';
import { readCorpus } from './corpus.js';

const [name, variant] = process.argv.slice(2);
const extension = variant === 'tsx' ? 'tsx' : 'jsx';
const presets = variant === 'react' ? [['@babel/preset-react', { runtime: 'automatic' }]] : [];
const compile = compilersFor(extension, presets)[name];

const sources = readCorpus(extension).map((source) =>
  name === 'jsxPlus' ? source.replaceAll('x-else-if', 'x-elseif') : source,
);
if (name !== 'noPlugin') {
  for (const source of sources) assert.doesNotMatch(compile(source).code, /[\s"]x-(if|else|for|class)/);
}

process.on('message', (turnMs) => {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < turnMs; count++) sources.forEach((source) => compile(source));
  process.send({ ms: performance.now() - start, count });
});
