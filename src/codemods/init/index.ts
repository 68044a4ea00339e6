/** Works out how to set a project up. It writes nothing. */
import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { isRecord, OptionsError } from '../../compiler/index.ts';
import { dependsOn, packageRootOf } from '../../node/ancestors.ts';
import { UsageError } from '../../node/errors.ts';
import { loadProjectOptions } from '../../node/options/index.ts';
import { CONFIG_NAME, findSettingsFile } from '../../node/options/settings.ts';
import { Unsafe } from './config-file.ts';
import { Project } from './project.ts';
import { wireAgents } from './tools/agents.ts';
import { wireBabel, wireJest } from './tools/babel.ts';
import { wireBiome } from './tools/biome.ts';
import { checkOtherConfigs, wireBundlers } from './tools/bundlers.ts';
import { wireEslint } from './tools/eslint.ts';
import { wireNext } from './tools/next.ts';
import { wireOxlint } from './tools/oxlint.ts';
import { wireTypeScript } from './tools/typescript.ts';

/** @throws UsageError */
export function planInit(root: string): Project {
  const manifest = join(root, 'package.json');
  if (!existsSync(manifest))
    throw new UsageError('There is no package.json here. Run init in the folder of your project.');
  const project = new Project(root);

  const isInstalled = project.attempt({
    tool: 'Package',
    file: 'package.json',
    byHand: 'Install jsx-directives as a dependency, and run init again.',
    wire() {
      project.open('package.json');
      if (!project.dependsOn('jsx-directives') && !dependsOn(manifest, 'jsx-directives'))
        throw new Unsafe('It does not list jsx-directives.');
    },
  });
  // Every other edit would break the project, by naming a package that it does not have.
  if (!isInstalled) return project;

  wireOptions(project);
  // Before Next.js, whose step needs to know which scripts run `check`.
  wireTypeScript(project);
  const before = project.outcomes.length;
  wireBundlers(project);
  wireNext(project);
  const isBabelWired = wireBabel(project);
  checkOtherConfigs(project, isBabelWired);
  if (project.outcomes.slice(before).every(({ step }) => step.tool === 'Vitest')) reportNoBuild(project);
  wireJest(project, isBabelWired);
  wireEslint(project);
  wireOxlint(project);
  wireBiome(project);
  wireAgents(project);
  return project;
}

/** The steps that have no part in compiling an app. */
const ASIDE =
  /^(Options|Type check|Next.js type check|Editor|Vitest|Jest|ESLint|oxlint|Biome|Coding agents)$/;

/** What keeps the packages of these files from compiling directives. One with no script to run is built by another. */
export function unwiredBuilds(files: string[]): string[] {
  return [...new Set(files.flatMap((file) => packageRootOf(file) ?? []))].flatMap((root) => {
    const { manifest, outcomes } = planInit(root);
    const isRun =
      isRecord(manifest.scripts) &&
      ['build', 'dev', 'start'].some((name) => name in (manifest.scripts as object));
    const unwired = outcomes.filter(
      ({ step, isChanged, obstacle }) => !ASIDE.test(step.tool) && (isChanged || obstacle),
    );
    if (!isRun || unwired.length === 0) return [];
    const folder = relative('.', root) || '.';
    const tools = unwired.map(({ step }) => step.tool).join(', ');
    return `The files are written, but nothing is known to compile them in ${folder} (not wired: ${tools}). Run jsx-directives init there.`;
  });
}

function wireOptions(project: Project): void {
  const { root } = project;
  // In a monorepo, a new file would hide the one above it.
  const file = relative(root, findSettingsFile(CONFIG_NAME, root) ?? join(root, CONFIG_NAME));
  project.attempt({
    tool: 'Options',
    file,
    byHand: 'Correct the file.',
    wire() {
      if (!project.find(file))
        project.open(file, `{\n  "$schema": "./${project.installed('schema.json')}"\n}\n`);
      try {
        loadProjectOptions({}, root);
      } catch (error) {
        throw error instanceof OptionsError ? new Unsafe(error.message) : error;
      }
    },
  });
}

/** Without this, a project whose directives nothing compiles would be reported as wired. */
function reportNoBuild(project: Project): void {
  project.attempt({
    tool: 'Build',
    file: '.',
    byHand:
      'Add the plugin to the tool that compiles your JSX, as the set-up page of the documentation shows.',
    wire() {
      throw new Unsafe('No configuration of a bundler, Next.js or Babel was found here.');
    },
  });
}
