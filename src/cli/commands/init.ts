import { rmSync } from 'node:fs';
import type { Change } from '../../codemods/codemod.ts';
import { planInit } from '../../codemods/init/index.ts';
import type { Outcome } from '../../codemods/init/project.ts';
import { EXIT, isFileError, UsageError } from '../../node/errors.ts';
import { ChangedError, readFile, replaceFile } from '../../node/files.ts';
import { diffOf } from '../run/report.ts';
import { parseArguments } from '../shared/arguments.ts';

export const help = `Usage: jsx-directives init [options]

Adds jsx-directives to the tools of the project in the current folder: its bundler,
Next.js or Babel, Jest, TypeScript, ESLint and oxlint. It prints each change, and then
what is wired and what is not. Run it again at any time to check the set-up.

Options:
      --dry-run  Print the changes, but do not make them
  -h, --help     Show this help`;

const EDITORS = `For VS Code, install our extension. In a clone of jsx-directives, run:
  npm run vsix && code --install-extension jsx-directives.vsix
For other editors, see docs/editor.md there.`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, { 'dry-run': { type: 'boolean' } });
  if (positionals.length > 0)
    throw new UsageError('init takes no folder. Run it in the folder of your project.');
  const isDry = !!values['dry-run'];
  const project = planInit(process.cwd());
  const changes = project.changes();

  if (!isDry && !writeAll(changes)) return EXIT.failed;
  for (const { file, code } of changes) process.stdout.write(diffOf(file, code));
  console.error(summaryOf(project.outcomes, isDry));
  return project.outcomes.some(({ obstacle }) => obstacle) ? EXIT.failed : EXIT.ok;
}

/** If one file cannot be written, those before it are put back, as the edits depend on each other. */
function writeAll(changes: Change[]): boolean {
  for (const [index, { file, code }] of changes.entries()) {
    try {
      replaceFile(file, code);
    } catch (error) {
      for (const { file: written } of changes.slice(0, index).reverse()) {
        if (written.bytes) replaceFile(readFile(written.path), written.text);
        else rmSync(written.path);
      }
      if (!(error instanceof ChangedError) && !isFileError(error)) throw error;
      console.error(`Nothing was changed, as ${file.path} could not be written. ${(error as Error).message}`);
      return false;
    }
  }
  return true;
}

function summaryOf(outcomes: Outcome[], isDry: boolean): string {
  const width = Math.max(...outcomes.map(({ step }) => step.tool.length));
  const rows = outcomes.map(({ step, isChanged, obstacle }) => {
    const changed = isDry ? 'would wire' : 'now wired';
    const state = obstacle ? 'NOT WIRED' : isChanged ? changed : 'wired';
    const row = `${state.padEnd(12)}${step.tool.padEnd(width + 2)}${step.file}`;
    return obstacle ? `${row}\n${`${obstacle}\n${step.byHand}`.replace(/^/gm, '    ')}` : row;
  });
  const notes = new Set(outcomes.flatMap(({ step, isChanged }) => (isChanged && step.note) || []));
  if (outcomes.some(({ isChanged }) => isChanged)) notes.add(EDITORS);
  if (isDry && outcomes.some(({ isChanged }) => isChanged))
    notes.add('Nothing was written. Leave out --dry-run to do so.');
  return ['', ...rows, ...(notes.size > 0 ? ['', ...notes] : [])].join('\n');
}
