// Packs the extension as a .vsix: in the root of the checkout, or at the path that is given.
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { build } from 'tsdown';

const here = import.meta.dirname;
const root = join(here, '../..');
const packagePath = resolve(process.argv[2] ?? join(root, 'jsx-directives.vsix'));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { version } = readJson(join(root, 'package.json'));
const manifest = readJson(join(here, 'manifest.json'));

const bundle = (entry, outDir) =>
  build({
    entry,
    outDir,
    cwd: here,
    config: false,
    clean: false,
    dts: false,
    format: 'cjs',
    minify: true,
    logLevel: 'warn',
    outExtensions: () => ({ js: '.js' }),
    checks: { legacyCjs: false },
    deps: { neverBundle: ['vscode'], onlyBundle: false },
  });

const stage = mkdtempSync(join(tmpdir(), 'jsx-directives-vsix-'));
try {
  // tsserver looks for a plugin only in a node_modules.
  const [{ name }] = manifest.contributes.typescriptServerPlugins;
  const plugin = join(stage, 'node_modules', name);
  await bundle({ extension: 'src/extension.ts' }, stage);
  await bundle({ index: 'src/handover.ts' }, plugin);
  writeFileSync(join(plugin, 'package.json'), JSON.stringify({ name, version }));
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, version }));
  cpSync(join(here, 'README.md'), join(stage, 'README.md'));
  cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'));
  await createVSIX({ cwd: stage, packagePath, useYarn: false, allowMissingRepository: true });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
