/** --watch: checks everything again after each change. */
import { dirname } from 'node:path';
import { settingsToWatch } from '../../../../node/options/settings.ts';
import type { Native } from './api.ts';
import { Changes } from './changes.ts';
import type { Command } from './command.ts';
import { planProjects } from './plan.ts';
import { errorsIn, printStatus } from './report.ts';
import { printOptions, runPlan } from './run.ts';
import { withSession } from './session.ts';

export async function watch(native: Native, command: Command): Promise<never> {
  const changes = new Changes();
  let status = 'Starting compilation in watch mode...';
  try {
    for (;;) {
      const { outputs } = await withSession(native, async (session) => {
        const plan = await planProjects(session.api, command);
        const options = printOptions(command, plan);
        for (const { options: project, fileNames } of plan.projects) {
          if (project.configFilePath) changes.watchTree(dirname(project.configFilePath));
          changes.watchFiles([...fileNames, ...settingsToWatch(dirname(project.configFilePath ?? '.'))]);
        }
        printStatus(status, options, { clears: true });
        const outcome = await runPlan(session, command, plan);
        changes.watchFiles(outcome.inputs);
        const { length } = errorsIn(outcome.diagnostics);
        printStatus(
          `Found ${length} ${length === 1 ? 'error' : 'errors'}. Watching for file changes.`,
          options,
        );
        return outcome;
      });
      await changes.next(outputs);
      status = 'File change detected. Starting incremental compilation...';
    }
  } finally {
    changes.close();
  }
}
