// Reads docs/guide.md as its reader does, for the tests and for the script that makes its links.
import { readFileSync } from 'node:fs';

export const GUIDE = new URL('../docs/guide.md', import.meta.url);

const page = readFileSync(GUIDE, 'utf8');

/** The code blocks of one language, in order. */
export const blocksOf = (language, text = page) =>
  [...text.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, 'gms'))].map(([, code]) => code);

/** A diff has no line numbers, so its old lines must match at one place only. */
function applyDiff(code, diff) {
  const side = (other) => diff.replace(/^(.)(.*\n)/gm, (_, sign, line) => (sign === other ? '' : line));
  const parts = `\n${code}`.split(`\n${side('+')}`);
  if (parts.length !== 2) throw new Error(`This matches at ${parts.length - 1} places:\n${diff}`);
  return parts.join(`\n${side('-')}`).slice(1);
}

/** For each step, the whole of src/App.tsx after it, and the address that its link leads to. */
export function readSteps() {
  let [code] = blocksOf('tsx');
  return page
    .split(/^## /m)
    .filter((section) => /^\d/.test(section))
    .map((section) => {
      code = blocksOf('diff', section).reduce(applyDiff, code);
      const [, label] = /\]\[(step-\d+)\]/.exec(section);
      return { label, code, link: new RegExp(`^\\[${label}\\]: (.*)`, 'm').exec(page)?.[1] };
    });
}
