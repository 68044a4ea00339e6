// Packs the extension as a .vsix: in the root of the checkout, or at the path that is given.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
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

/** The licences of the packages in a bundle, which ask to be passed on with their code. */
function noticesFor([{ chunks }]) {
  const modules = chunks.flatMap((chunk) => chunk.moduleIds ?? []);
  const folders = new Set(modules.flatMap((id) => /.*node_modules[\\/][^\\/]+/.exec(id) ?? []));
  const notices = [...folders].map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `${basename(folder)}\n\n${readFileSync(join(folder, licence), 'utf8')}`;
  });
  return notices.join('\n\n');
}

const stage = mkdtempSync(join(tmpdir(), 'jsx-directives-vsix-'));
try {
  // tsserver looks for a plugin only in a node_modules.
  const [{ name }] = manifest.contributes.typescriptServerPlugins;
  const plugin = join(stage, 'node_modules', name);
  const extension = await bundle({ extension: 'src/extension.ts' }, stage);
  writeFileSync(join(stage, 'NOTICES.txt'), noticesFor(extension));
  await bundle({ index: 'src/handover.ts' }, plugin);
  writeFileSync(join(plugin, 'package.json'), JSON.stringify({ name, version }));
  writeFileSync(join(stage, 'package.json'), JSON.stringify({ ...manifest, version }));
  cpSync(join(here, 'README.md'), join(stage, 'README.md'));
  cpSync(join(root, 'LICENSE'), join(stage, 'LICENSE'));
  await createVSIX({ cwd: stage, packagePath, useYarn: false, allowMissingRepository: true });
} finally {
  rmSync(stage, { recursive: true, force: true });
}
