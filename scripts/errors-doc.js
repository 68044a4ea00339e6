// Writes docs/errors.md from the catalogue of diagnostics and its examples. With --check, fails if the page is out of date.
import { readFileSync, writeFileSync } from 'node:fs';
import { diffLines } from 'diff';
import { importSource } from './import-source.js';

const page = new URL('../docs/errors.md', import.meta.url);
const { CATALOGUE } = await importSource('src/compiler/core/catalogue.ts');
const { EXAMPLES } = await importSource('src/compiler/core/catalogue-examples.ts');

const escape = (text) => text.replace(/[\\<[\]_*]/g, '\\$&');

function diffOf([wrong, right]) {
  const parts = diffLines(`${wrong}\n`, `${right}\n`).map(({ value, added, removed }) =>
    value.replace(/^(?=.)/gm, added ? '+ ' : removed ? '- ' : '  '),
  );
  return `\n\`\`\`diff\n${parts.join('')}\`\`\`\n`;
}

const sections = Object.entries(CATALOGUE).map(([name, { message }]) => {
  const text = escape(message).replace(/%(\w+)%/g, '`‹$1›`');
  const example = EXAMPLES[name] ? diffOf(EXAMPLES[name]) : '';
  return `## ${name}\n\n${text}\n${example}`;
});

const text = `<!-- Made from src/compiler/core/catalogue.ts and catalogue-examples.ts by \`npm run docs:errors\`. -->

# Errors

A message ends with its name in brackets. Look that up here: the lines with \`-\` give the message, and those with \`+\` mend it.
If you have no message, see [Troubleshooting](troubleshooting.md).

A build stops at a file's first error, and shows its place and a code frame. The thrown error has the name as its
\`code\`. Messages spell directives with your \`prefix\`; \`‹name›\` stands for a detail
from your code.

${sections.join('\n')}`;

if (!process.argv.includes('--check')) writeFileSync(page, text);
else if (readFileSync(page, 'utf8') !== text) {
  console.error('docs/errors.md is out of date. Run `npm run docs:errors`.');
  process.exitCode = 1;
}
