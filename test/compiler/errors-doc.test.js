import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { EXAMPLES } from '../../src/compiler/core/catalogue-examples.ts';
import { transform } from '../../src/index.ts';
import directives from '../../src/hosts/bundlers/entries/esbuild.ts';
import { tsconfig, useProjects } from '../hosts/typescript/support.js';

const createProject = useProjects();

test('docs/errors.md is what the catalogue gives', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/errors-doc.js', '--check'], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

const namesIn = (output) => [...output.matchAll(/\[([a-z-]+)\]$/gm)].map(([, name]) => name);

function byCompiler(source, filename, options) {
  try {
    transform(source, { filename, ...options });
    return [];
  } catch (error) {
    if (!error.diagnostics) throw error;
    return error.diagnostics.map(({ code }) => code);
  }
}

async function byBundler(source, filename, options, files) {
  const { path } = createProject(7, { ...files, [filename]: source });
  const plugins = [directives({ ...options, cache: false })];
  const { errors } = await build({
    absWorkingDir: path,
    entryPoints: [join(path, filename)],
    outdir: 'out',
    write: false,
    logLevel: 'silent',
    plugins,
  }).catch((failure) => failure);
  return namesIn(errors.map(({ text }) => text).join('\n'));
}

function byCheck(source, filename) {
  const { status, output } = createProject(7, {
    'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'], noEmit: true }),
    [filename]: `import { useState } from 'react';\n${source}`,
  }).check('--pretty', 'false');
  // A mended input must have no type error either.
  return namesIn(output).length > 0 || (status === 0 && !output) ? namesIn(output) : [output];
}

const FINDERS = {
  'not-compiled': byBundler,
  'react-or-preact': (...input) =>
    byBundler(...input, { 'package.json': '{ "dependencies": { "react": "*", "preact": "*" } }' }),
  'model-convention': byCheck,
  'model-option-type': byCheck,
  'model-partial-object': byCheck,
  'model-missing-array': byCheck,
  'model-union-member': byCheck,
};

test.each(Object.entries(EXAMPLES))(
  'the example of %s gives just that, and its fix nothing',
  async (name, inputs) => {
    const found = [];
    for (const source of inputs) {
      const [, filename = 'App.tsx'] = /^\/\/ (\S+)$/m.exec(source) ?? [];
      const [, options = '{}'] = /^\/\/ Options: (.*)/m.exec(source) ?? [];
      found.push(await (FINDERS[name] ?? byCompiler)(source, filename, new Function(`return ${options}`)()));
    }
    expect(found).toEqual([[name], []]);
  },
);
