// A published application's first `vite build`: converted with `migrate --from jsx`, against the original.
import assert from 'node:assert/strict';
import { execSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { createFolder, pack, pinned, ROOT } from '../test/support/package.js';
import { atMost, forReference, interleave } from './measure.js';
import { clearCache } from './project.js';

const APP = '@medusajs/dashboard';
const PACKAGES = [`${APP}@2.4.0`, '@medusajs/types@2.4.0', '@types/react@18.3.11'];
const TOOLS = ['vite', '@vitejs/plugin-react', 'typescript'];

// Medusa's server makes the virtual modules, which list the extensions of a shop. One import leaves the package.
const config = (imports, plugins) => `import react from '@vitejs/plugin-react';
${imports}
const rolldownOptions = { input: 'src/app.tsx', external: /^virtual:|\\.css$|\\/core\\/utils\\//, preserveEntrySignatures: 'strict' };
export default { plugins: [${plugins}], logLevel: 'error', build: { rolldownOptions } };`;

const compilerOptions = { strict: true, jsx: 'react-jsx', module: 'preserve', skipLibCheck: true };

export default function app() {
  const project = createFolder({
    'package.json': '{ "type": "module" }',
    'original/vite.config.js': config('', 'react()'),
    'migrated/vite.config.js': config(
      `import directives from 'jsx-directives/vite';`,
      'directives(), react()',
    ),
  });
  const at = (...parts) => join(project.path, ...parts);
  function build(folder) {
    clearCache(project);
    execSync(`"${process.execPath}" ../node_modules/vite/bin/vite.js build`, {
      cwd: at(folder),
      encoding: 'utf8',
    });
  }
  try {
    const flags = ['--prefer-offline', '--no-audit', '--no-fund', '--ignore-scripts', '--legacy-peer-deps'];
    project.npm('install', ...flags, ...PACKAGES, ...TOOLS.map(pinned), pack(project.path));
    for (const folder of ['original', 'migrated']) {
      fs.cpSync(at('node_modules', APP, 'src'), at(folder, 'src'), { recursive: true });
      project.write({ [`${folder}/tsconfig.json`]: JSON.stringify({ compilerOptions }) });
    }
    const migrate = [join(ROOT, 'dist/cli.js'), 'migrate', '--from', 'jsx', '--write', 'src'];
    const { stderr } = spawnSync(process.execPath, migrate, { cwd: at('migrated'), encoding: 'utf8' });
    const [, changed, total] = /Changed (\d+) of (\d+)/.exec(stderr) ?? assert.fail(stderr);
    const tasks = { original: () => build('original'), migrated: () => build('migrated') };
    const time = interleave(tasks, { rounds: 11, warmUp: 1 });
    return [
      atMost(
        `First \`vite build\` of ${APP}, ${changed} of ${total} files migrated ÷ the original`,
        time.migrated / time.original,
        1.8,
      ),
      forReference('The time of the original', Math.round(time.original), ' ms'),
    ];
  } finally {
    project.remove();
  }
}
