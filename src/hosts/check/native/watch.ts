/** --watch: checks everything again after each change. */
import { dirname, resolve } from 'node:path';
import { isText, OptionsError } from '../../../compiler/index.ts';
import { settingsToWatch } from '../../../node/options/settings.ts';
import { findSetting } from '../../../typescript/options.ts';
import type { Native, Session } from './api.ts';
import { Changes } from './changes.ts';
import type { Command } from './command.ts';
import { planProjects } from './plan.ts';
import { errorsIn, printStatus } from './report.ts';
import { printOptions, runPlan } from './run.ts';
import { withSession } from './session.ts';

/** The folders in which a new file may join a project. */
function foldersOf(configPath: string): string[] {
  const { path = configPath, value = [] } = findSetting(configPath, ({ include }) => include) ?? {};
  const patterns = [value].flat().filter(isText);
  return [
    dirname(configPath),
    ...patterns.map((pattern) => resolve(dirname(path), pattern.replace(/[^/]*[*?].*/, ''))),
  ];
}

export async function watch(native: Native, command: Command): Promise<never> {
  const changes = new Changes();

  /** Returns the files that it has written. */
  async function checkOnce(session: Session, status: string): Promise<string[]> {
    const plan = await planProjects(session.api, command);
    const options = printOptions(command, plan);
    for (const { options: project, fileNames } of plan.projects) {
      for (const folder of project.configFilePath ? foldersOf(project.configFilePath) : [])
        changes.watchTree(folder);
      changes.watchFiles([...fileNames, ...settingsToWatch(dirname(project.configFilePath ?? '.'))]);
    }
    const conclude = (count: number): void =>
      printStatus(`Found ${count} ${count === 1 ? 'error' : 'errors'}. Watching for file changes.`, options);
    printStatus(status, options, { clears: true });
    try {
      const { inputs, outputs, diagnostics } = await runPlan(session, command, plan);
      changes.watchFiles(inputs);
      conclude(errorsIn(diagnostics).length);
      return outputs;
    } catch (error) {
      // The configuration may be half typed.
      if (!(error instanceof OptionsError)) throw error;
      console.log(error.message);
      conclude(1);
      return [];
    }
  }

  let status = 'Starting compilation in watch mode...';
  try {
    for (;;) {
      await changes.next(await withSession(native, (session) => checkOnce(session, status)));
      status = 'File change detected. Starting incremental compilation...';
    }
  } finally {
    changes.close();
  }
}
