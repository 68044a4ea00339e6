// `npm run bench [-- build check …]` prints every measure. docs/performance.md has the main ones.
import { cpus } from 'node:os';

const SUITES = [
  'app',
  'build',
  'check',
  'editor',
  'compile',
  'scaling',
  'render',
  'write',
  'fields',
  'table',
  'tools',
  'size',
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
if (!chosen.every((name) => SUITES.includes(name))) throw new Error(`The suites are: ${SUITES.join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}\n`);
console.log('| Measure | Result | Target |\n| --- | --- | --- |');
for (const name of chosen) {
  const { default: suite } = await import(`./${name}.js`);
  for (const { measure, value, unit, target = '', holds = true } of await suite()) {
    console.log(
      `| ${measure} | ${unit !== '×' && Number.isInteger(value) ? value : value.toFixed(2)}${unit} | ${target}${holds ? '' : ' (missed)'} |`,
    );
    if (!holds) process.exitCode = 1;
  }
}
