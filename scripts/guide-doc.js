// Writes the playground links at the end of docs/guide.md, from the code of its steps.
import { readFileSync, writeFileSync } from 'node:fs';
import { GUIDE, readSteps } from './guide.js';
import { importSource } from './import-source.js';

const { encodeLink } = await importSource('playground/src/share/link.ts');
const { PORT } = await importSource('playground/vite/port.ts');

const links = readSteps().map(({ label, code }) => {
  const fragment = encodeLink({ code, language: 'tsx', options: { prefix: 'x' } });
  return `[${label}]: http://localhost:${PORT}/#${fragment}\n`;
});
const text = readFileSync(GUIDE, 'utf8').replace(/^\[step-\d+\]: .*\n/gm, '');
writeFileSync(GUIDE, `${text.trimEnd()}\n\n${links.join('')}`);
