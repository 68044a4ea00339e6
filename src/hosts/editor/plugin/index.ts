/** The editor plugin, `jsx-directives/typescript`. */
import type ts from 'typescript';
import { settingsToWatch } from '../../../node/options/settings.ts';
import { announceFixes } from './actions.ts';
import { createService } from './service.ts';
import { Workspace } from './workspace.ts';
import { readProjectOptions } from '../../../typescript/options.ts';

/** tsserver polls for a file that does not exist yet, and throws if it is given no interval. */
const POLLING_MS = 1000;

const workspaces = new WeakMap<ts.server.Project, Workspace>();

const plugin: ts.server.PluginModuleFactory = ({ typescript }) => ({
  create(info) {
    announceFixes(typescript);
    const { project } = info;
    // tsserver calls this again whenever tsconfig.json changes, and for the VS Code extension's copy of the plugin.
    const known = workspaces.get(project);
    const workspace = known ?? new Workspace(typescript, info);
    workspaces.set(project, workspace);

    const isConfigured = project.projectKind === typescript.server.ProjectKind.Configured;
    const root = project.getCurrentDirectory();
    const configure = (): void =>
      workspace.configure(
        () => readProjectOptions(isConfigured ? project.getProjectName() : undefined, root).options,
      );
    configure();
    if (!known) watchSettings(info, root, configure);
    return known ? info.languageService : createService(workspace);
  },
});

function watchSettings(
  { project, serverHost }: ts.server.PluginCreateInfo,
  root: string,
  reload: () => void,
): void {
  const watchers = settingsToWatch(root).map((path) => serverHost.watchFile(path, onChange, POLLING_MS));

  function onChange(): void {
    if (project.isClosed()) return watchers.forEach((watcher) => watcher.close());
    reload();
    // The method is internal. Without it, the new options apply from the next keystroke.
    (project as { markAsDirty?(): void }).markAsDirty?.();
    project.refreshDiagnostics();
  }
}

export default plugin;
