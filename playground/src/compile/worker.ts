import { renamePrefix } from '../convert/prefix.ts';
import type { Project } from '../share/project.ts';
import { compile } from './compile.ts';

const TASKS = {
  compile,
  renamePrefix,
  convert: async (project: Project) => (await import('../convert/index.ts')).convert(project),
};

export type Tasks = typeof TASKS;

addEventListener(
  'message',
  async ({ data: [name, project, argument] }: MessageEvent<[keyof Tasks, Project, string]>) => {
    try {
      postMessage(await TASKS[name](project, argument));
    } catch (error) {
      // The page hears of this, but not of a rejected promise.
      reportError(error);
    }
  },
);
