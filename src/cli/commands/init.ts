import { rmSync } from 'node:fs';
import type { Change } from '../../codemods/codemod.ts';
import { planInit } from '../../codemods/init/index.ts';
import type { Project } from '../../codemods/init/project.ts';
import { AGENTS, AGENTS_SECTION } from '../../codemods/init/tools/agents.ts';
import { EXIT, isFileError, UsageError } from '../../node/errors.ts';
import { ChangedError, readFile, replaceFile, withLineEndings } from '../../node/files.ts';
import { format } from '../run/format.ts';
import { orderImports } from '../run/import-order.ts';
import { diffOf } from '../run/report.ts';
import { parseArguments } from '../shared/arguments.ts';

export const help = `Usage: jsx-directives init [options]

Adds jsx-directives to the tools of the project in the current folder: its bundler,
Next.js or Babel, Jest, TypeScript, ESLint and oxlint. It prints each change, and then
what is wired and what is not. Run it again at any time to check the set-up.

Options:
      --dry-run  Print the changes, but do not make them
  -h, --help     Show this help`;

const editorsNote = (project: Project): string =>
  `For VS Code, install jsx-directives.vsix from a release of ours. For that and other editors, see ${project.installed('docs/editor.md')}.`;

const agentsNote = (project: Project): string =>
  `If coding agents work here, give them the text of ${project.installed(AGENTS_SECTION)}.`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = parseArguments(args, { 'dry-run': { type: 'boolean' } });
  if (positionals.length > 0)
    throw new UsageError('init takes no folder. Run it in the folder of your project.');
  const isDry = !!values['dry-run'];
  const project = planInit(process.cwd());
  const changes = await Promise.all(project.changes().map(tidy));

  if (!isDry && !writeAll(changes)) return EXIT.failed;
  for (const { file, code } of changes) process.stdout.write(diffOf(file, code));
  console.error(summaryOf(project, isDry));
  return project.outcomes.some(({ obstacle }) => obstacle) ? EXIT.failed : EXIT.ok;
}

/** Keeps the project's own checks green. A file that was not formatted stays so, as that would bury our edit. */
async function tidy({ file, code }: Change): Promise<Change> {
  // If the linter or the formatter fails, the edit is still correct, so it is made as it is.
  const ordered = await orderImports(code, file.text, file.path).catch(() => code);
  const formatted = (text: string) => format(text, file.path).catch(() => undefined);
  const wasFormatted = !file.bytes || (await formatted(file.text)) === file.text;
  const result = (wasFormatted && (await formatted(ordered))) || ordered;
  return { file, code: result === code ? code : withLineEndings(file.text, result) };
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

function summaryOf(project: Project, isDry: boolean): string {
  const { outcomes } = project;
  const width = Math.max(...outcomes.map(({ step }) => step.tool.length));
  const rows = outcomes.map(({ step, isChanged, obstacle }) => {
    const changed = isDry ? 'would wire' : 'now wired';
    const state = obstacle ? 'NOT WIRED' : isChanged ? changed : 'wired';
    const row = `${state.padEnd(12)}${step.tool.padEnd(width + 2)}${step.file}`;
    return obstacle ? `${row}\n${`${obstacle}\n${step.byHand}`.replace(/^/gm, '    ')}` : row;
  });
  const notes = new Set(outcomes.flatMap(({ step, isChanged }) => (isChanged && step.note) || []));
  if (outcomes.some(({ isChanged }) => isChanged)) {
    notes.add(editorsNote(project));
    if (!outcomes.some(({ step }) => step.tool === AGENTS)) notes.add(agentsNote(project));
    if (isDry) notes.add('Nothing was written. Leave out --dry-run to do so.');
  }
  return ['', ...rows, ...(notes.size > 0 ? ['', ...notes] : [])].join('\n');
}
