// Installs the dependencies, unless those of the lockfile are there already.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('..', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));

function isInstalled([folder, { version, optional, link }]) {
  if (optional || folder === '') return true;
  const manifest = `${folder}/package.json`;
  return existsSync(new URL(manifest, root)) && (link || readJson(manifest).version === version);
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  // `npm ci` would first delete what is there.
  const command = existsSync(new URL('node_modules', root)) ? 'install' : 'ci';
  console.error(`Installing the dependencies with npm ${command}…`);
  // On Windows, npm is a batch file and needs a shell.
  const { status } = spawnSync(`npm ${command} --include=dev --no-audit --no-fund --loglevel=error`, {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
}
