/** A plugin for tsserver. VS Code loads it into its bundled TypeScript too, which would not look for one in the project. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';
import { findCopy } from './project-copy.ts';

const handover: ts.server.PluginModuleFactory = (modules) => ({
  create(info) {
    const copy = findCopy(info.project.getCurrentDirectory());
    if (!copy) return info.languageService;
    // If tsconfig.json names the plugin as well, that is this same module, which wraps a project only once.
    const plugin: ts.server.PluginModuleFactory = createRequire(join(copy, 'package.json'))(
      'jsx-directives/typescript',
    );
    return plugin(modules).create(info);
  },
});

export default handover;
