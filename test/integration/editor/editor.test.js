// The same scenarios for both ends: the plugin in a real tsserver, and the language server on TypeScript 7.
import { startServer } from './lsp.js';
import { createProject } from './project.js';
import completions from './scenarios/completions.js';
import diagnostics from './scenarios/diagnostics.js';
import display from './scenarios/display.js';
import projects from './scenarios/projects.js';
import references from './scenarios/references.js';
import { startTsserver } from './tsserver.js';

describe.each([
  ['5.9', startTsserver],
  ['6', startTsserver],
  ['7.0', startServer],
  ['7.1', startServer],
])('TypeScript %s', (version, start) => {
  let project;
  let editor;
  beforeAll(async () => {
    project = createProject(version);
    editor = await start(project);
  });
  afterAll(async () => {
    await editor?.stop();
    project?.remove();
  });

  const context = { edit: (...args) => editor.edit(...args), editor: () => editor, project: () => project };
  // The last of them leaves the project with other options.
  for (const scenarios of [display, diagnostics, completions, references, projects]) scenarios(context);
});
