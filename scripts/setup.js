// Installs the dependencies, unless those of the lockfile are there already, and builds dist/.
// Given folders, installs theirs too. One with no lockfile stands for the locked packages directly inside it.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled(directory, [folder, { version, optional, link }]) {
  if (optional || folder === '') return true;
  const manifest = join(directory, folder, 'package.json');
  return existsSync(manifest) && (link || readJson(manifest).version === version);
}

function install(directory) {
  const { packages } = readJson(join(directory, 'package-lock.json'));
  if (Object.entries(packages).every((entry) => isInstalled(directory, entry))) return;

  // `npm ci` would first delete what is there.
  const command = existsSync(join(directory, 'node_modules')) ? 'install' : 'ci';
  console.error(
    `Installing the dependencies of ${relative(root, directory) || 'the project'} with npm ${command}…`,
  );
  // On Windows, npm is a batch file and needs a shell.
  const { status } = spawnSync(`npm ${command} --include=dev --no-audit --no-fund --loglevel=error`, {
    cwd: directory,
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
}

const isLocked = (directory) => existsSync(join(directory, 'package-lock.json'));

const packagesAt = (folder) =>
  isLocked(folder)
    ? [folder]
    : readdirSync(folder)
        .map((name) => join(folder, name))
        .filter(isLocked);

for (const folder of ['.', ...process.argv.slice(2)]) packagesAt(resolve(root, folder)).forEach(install);
await import('./build.js');
