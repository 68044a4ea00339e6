/** `check` in the place of `tsc`, and the editor plugin in each tsconfig.json that has JSX. */
import { existsSync } from 'node:fs';
import { isAbsolute, relative, resolve } from 'node:path';
import { isRecord } from '../../../compiler/index.ts';
import { findTypeScript, type Install } from '../../../typescript/install.ts';
import { refusedFlagIn } from '../../../hosts/check/native/command.ts';
import { findPlugins, PLUGIN_NAME, readJson, referencesIn } from '../../../typescript/options.ts';
import { UsageError } from '../../../node/errors.ts';
import { withSlashes } from '../../../node/slashes.ts';
import { Unsafe } from '../config-file.ts';
import type { Project } from '../project.ts';
import { editScripts } from './scripts.ts';

export const CHECK = 'jsx-directives check';

/** The word anywhere, and then where it is certain to be a command: first, or after an operator. */
const TSC = /(?<=^|[\s"'&|;(])tsc(?=$|[\s"'&|;)])/;
const TSC_COMMAND = /(?<=(?:^|[&|;])\s*(?:npx |pnpm (?:exec )?|yarn )?)tsc(?=$|[\s&|;])([^&|;]*)/g;

/** @throws Unsafe if `check` would not run on the project's TypeScript. */
export function typeScriptOf({ root }: Project): Install {
  try {
    return findTypeScript(root);
  } catch (error) {
    throw error instanceof UsageError ? new Unsafe(error.message) : error;
  }
}

/** A configuration, and all that it refers to. */
function projectsFrom(path: string, found = new Set<string>()): string[] {
  if (!found.has(path) && existsSync(path)) {
    found.add(path);
    for (const reference of referencesIn(path)) projectsFrom(reference, found);
  }
  return [...found];
}

/** One with `"files": []` only lists other projects. */
function hasSources(path: string): boolean {
  const { files, include = [] } = readJson(path);
  return ![files, include].every((list) => Array.isArray(list) && list.length === 0);
}

function optionOf(path: string, name: string): unknown {
  const { compilerOptions } = readJson(path);
  return isRecord(compilerOptions) ? compilerOptions[name] : undefined;
}

export function wireTypeScript(project: Project): void {
  const main = project.find('tsconfig.json', 'jsconfig.json');
  const all = main ? projectsFrom(resolve(project.root, main)).filter(hasSources) : [];
  wireScripts(project, all);
  for (const path of all) {
    const file = withSlashes(relative(project.root, path));
    const mayHaveJsx = all.length === 1 || optionOf(path, 'jsx') || readJson(path).extends;
    // A project outside this folder is another package, with a run of `init` of its own.
    if (mayHaveJsx && !file.startsWith('../') && !isAbsolute(file)) wireEditor(project, file, path);
  }
}

function wireScripts(project: Project, projects: string[]): void {
  const scripts = Object.values(isRecord(project.manifest.scripts) ? project.manifest.scripts : {}).map(
    String,
  );
  if (!scripts.some((script) => TSC.test(script) || script.includes(CHECK))) return;
  // Next.js has a step of its own for this.
  if (project.dependsOn('next') && !scripts.some((script) => TSC.test(script))) return;
  project.attempt({
    tool: 'Type check',
    file: 'package.json',
    byHand: `Replace tsc with ${CHECK} in the scripts. It takes the same flags.`,
    wire() {
      const { isEarly, isNative } = typeScriptOf(project);
      editScripts(project, (script, name) => {
        const changed = script.replace(TSC_COMMAND, (_, flags: string) => {
          const emits = !/--noEmit\b/.test(flags) && !projects.every((path) => optionOf(path, 'noEmit'));
          if (isEarly && emits)
            throw new Unsafe(`The script "${name}" may emit files, for which check needs TypeScript 7.1.`);
          const refused = isNative && refusedFlagIn(flags.trim().split(/\s+/));
          if (refused)
            throw new Unsafe(`The script "${name}" has ${refused}, which check cannot take on TypeScript 7.`);
          return CHECK + flags;
        });
        if (TSC.test(changed)) throw new Unsafe(`The script "${name}" runs tsc through another command.`);
        return changed;
      });
    },
  });
}

function wireEditor(project: Project, file: string, path: string): void {
  const entry = `{ "name": "${PLUGIN_NAME}" }`;
  project.attempt({
    tool: 'Editor',
    file,
    byHand: `Add ${entry} to compilerOptions.plugins.`,
    wire() {
      const config = project.open(file);
      const found = findPlugins(path);
      if (found?.plugins.some((each) => isRecord(each) && each.name === PLUGIN_NAME)) return;
      if (found && found.path !== path && found.plugins.length > 0)
        throw new Unsafe(
          `A list of plugins here would replace the one in ${relative(project.root, found.path)}.`,
        );
      config.addTo(['compilerOptions', 'plugins'], entry, 'last');
    },
  });
}
