// Prints the bytes that one compilation of each shape allocates. Started by scaling.js, with a young generation
// so large that nothing is collected meanwhile.
import { compilers } from './compilers.js';
import { SHAPES } from './shapes.js';

function allocated(compile, source) {
  for (let count = 0; count < 5; count++) compile(source);
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  compile(source);
  return process.memoryUsage().heapUsed - before;
}

const ratios = {};
for (const [shape, { size, source }] of Object.entries(SHAPES)) {
  for (const name of ['transform', 'ourPlugin']) {
    const large = allocated(compilers[name], source(size * 10));
    ratios[`${shape} ${name}`] = large / allocated(compilers[name], source(size));
  }
}
console.log(JSON.stringify(ratios));
