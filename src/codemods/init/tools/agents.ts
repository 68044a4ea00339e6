/** The files in which a project instructs coding agents. */
import { lstatSync, readFileSync } from 'node:fs';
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
  for (const file of FILES.filter((name) => project.find(name))) {
    project.attempt({
      tool: AGENTS,
      file,
      byHand: `Add the text of ${project.installed(AGENTS_SECTION)}.`,
      wire() {
        const text = project.read(file);
        // Such a file is often a link to AGENTS.md, or only tells the agent to read that.
        const isPointer =
          file !== 'AGENTS.md' &&
          project.find('AGENTS.md') &&
          (text.includes('AGENTS.md') ||
            [file, 'AGENTS.md'].some((name) => lstatSync(join(project.root, name)).isSymbolicLink()));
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
