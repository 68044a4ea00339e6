/** The files in which a project instructs coding agents. */
import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { loadProjectOptions } from '../../../node/options/index.ts';
import { newlineOf } from '../../../syntax/lines.ts';
import type { Project } from '../project.ts';

const FILES = [
  'AGENTS.md',
  'CLAUDE.md',
  'GEMINI.md',
  '.github/copilot-instructions.md',
  '.cursorrules',
  '.windsurfrules',
];

export const AGENTS = 'Coding agents';
export const AGENTS_SECTION = 'docs/agents.md';

export function wireAgents(project: Project): void {
  // Without sound options, the prefix is not known.
  if (project.outcomes.some(({ step, obstacle }) => step.tool === 'Options' && obstacle)) return;
  // Some of them are often links to one file.
  const found = FILES.filter((name) => project.find(name));
  const real = found.map((name) => realpathSync(join(project.root, name)));
  for (const file of found.filter((_, index) => real.indexOf(real[index] as string) === index)) {
    project.attempt({
      tool: AGENTS,
      file,
      byHand: `Add the text of ${project.installed(AGENTS_SECTION)}.`,
      wire() {
        const text = project.read(file);
        const isPointer = file !== 'AGENTS.md' && found.includes('AGENTS.md') && text.includes('AGENTS.md');
        if (isPointer || text.includes('jsx-directives check')) return;
        const gap = text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n';
        project.write(file, text + (gap + sectionFor(project)).replaceAll('\n', newlineOf(text)));
      },
    });
  }
}

function sectionFor(project: Project): string {
  const folder = dirname(createRequire(import.meta.url).resolve('jsx-directives/package.json'));
  const { prefix } = loadProjectOptions({}, project.root).options;
  return readFileSync(join(folder, AGENTS_SECTION), 'utf8')
    .replace(/\bx-/g, () => `${prefix}-`)
    .replace('node_modules/jsx-directives/docs', () => project.installed('docs'));
}
