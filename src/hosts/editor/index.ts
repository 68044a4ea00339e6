/** The editor plugin, `jsx-directives/typescript`. */
import type ts from 'typescript';
import { createService } from './service/index.ts';
import { Workspace } from './documents/workspace.ts';
import { readProjectOptions } from '../typescript/options.ts';

const workspaces = new WeakMap<ts.server.Project, Workspace>();

const plugin: ts.server.PluginModuleFactory = ({ typescript }) => ({
  create(info) {
    const { project } = info;
    // tsserver calls this again whenever tsconfig.json changes, with the service that it was given before.
    const known = workspaces.get(project);
    const workspace = known ?? new Workspace(typescript, info);
    workspaces.set(project, workspace);

    const isConfigured = project.projectKind === typescript.server.ProjectKind.Configured;
    workspace.configure(
      () => readProjectOptions(isConfigured ? project.getProjectName() : undefined).options,
    );
    return known ? info.languageService : createService(workspace);
  },
});

export default plugin;
