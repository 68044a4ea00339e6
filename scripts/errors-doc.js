// Writes docs/errors.md from the catalogue of diagnostics. With --check, fails if the page is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { transformSync } from 'esbuild';

const page = new URL('../docs/errors.md', import.meta.url);
const source = readFileSync(new URL('../src/compiler/core/catalogue.ts', import.meta.url), 'utf8');
const { code } = transformSync(source, { loader: 'ts' });
const { CATALOGUE } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const escape = (text) => text.replace(/[\\<[\]_*]/g, '\\$&');

const sections = Object.entries(CATALOGUE).map(([name, { message, severity }]) => {
  const text = escape(message).replace(/%(\w+)%/g, '`‹$1›`');
  return `### ${name}\n\n${severity === 'warning' ? 'Warning: ' : ''}${text}\n`;
});

const text = `<!-- Made from src/compiler/core/catalogue.ts by \`npm run docs:errors\`. -->

# Errors and warnings

A build stops at a file's first error, and shows its place and a code frame. The thrown error has the name below as its
\`code\`. A warning does not stop a build. Messages spell directives with your \`prefix\`; \`‹name›\` stands for a detail
from your code.

${sections.join('\n')}`;

if (!process.argv.includes('--check')) writeFileSync(page, text);
else if (readFileSync(page, 'utf8') !== text) {
  console.error('docs/errors.md is out of date. Run `npm run docs:errors`.');
  process.exitCode = 1;
}
