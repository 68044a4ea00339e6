import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { RuntimeFile } from '../../src/codemods/eject/runtime/file.ts';
import { ROOT } from '../support/package.js';
import { useProjects } from './support.js';

const createProject = useProjects('libraries');
const catalogue = JSON.parse(readFileSync(join(ROOT, 'dist/helpers.json'), 'utf8'));

/** A repository of its own, as the checkout's ignores the project. */
function createRepository(files) {
  const project = createProject({
    ...files,
    '.git/HEAD': 'ref: refs/heads/main\n',
    '.git/objects/.keep': '',
    '.git/refs/.keep': '',
  });
  const eject = (...args) =>
    project.run(['node', 'node_modules/jsx-directives/dist/cli.js', 'eject', '--write', ...args]);
  const uninstall = () => rmSync(join(project.path, 'node_modules/jsx-directives'), { recursive: true });
  return { ...project, eject, uninstall };
}

test('the ejected TypeScript examples, and each helper alone, pass stock tsc without the package', async () => {
  const { compilerOptions } = JSON.parse(readFileSync(join(ROOT, 'examples/vite/tsconfig.json'), 'utf8'));
  const strictest = { noUnusedLocals: true, noUnusedParameters: true, erasableSyntaxOnly: true };
  const project = createRepository({
    'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, ...strictest, plugins: [] } }),
  });
  cpSync(join(ROOT, 'examples/vite/src'), join(project.path, 'vite'), { recursive: true });
  cpSync(join(ROOT, 'examples/antd-form'), join(project.path, 'form'), { recursive: true });
  project.write({ 'config.json': JSON.stringify({ directives: ['./form/directives.js'] }) });

  await project.eject('vite', '--runtime-file', 'lib/helpers.ts', '--no-format');
  const output = await project.eject(
    'form/src',
    '--runtime-file',
    'lib/helpers.ts',
    '--config',
    'config.json',
  );
  expect(output).toContain('DirectiveProps');
  expect(output).not.toContain('Before you uninstall');
  project.uninstall();

  for (const name of Object.values(catalogue.entries).flat()) {
    const runtime = new RuntimeFile(join(project.path, `alone/${name}.ts`), catalogue, new Map());
    runtime.request([name]);
    project.write({ [`alone/${name}.ts`]: runtime.change().code });
  }
  expect(await project.run(['typescript'])).toBe('');
});

test('a server component can load all the helpers, and render x-memo', async () => {
  const project = createRepository({
    'all.js': "export * from 'jsx-directives/runtime';\nexport * from 'jsx-directives/runtime/react';\n",
    // It stands in for a server renderer, whose useMemo only calls the function.
    'server.js': `import * as React from 'react'; import { AutoMemo, Memo } from './all.js';
      React.__SERVER_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE.H = { useMemo: (create) => create() };
      for (const { render } of [Memo.type, AutoMemo]) console.log(render({ render: () => 'rendered' }, null));`,
  });
  await project.eject('all.js', '--runtime-file', 'helpers.js', '--no-format');
  project.uninstall();
  expect(project.read('helpers.js')).not.toMatch(/use client|import \{/);
  expect(await project.run(['node', '--conditions=react-server', 'server.js'])).toBe('rendered\nrendered\n');
});
