// Installs the package as a user gets it. dist/ must be built, which `npm test` sees to.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** A new folder, by default outside the checkout, where nothing resolves to our node_modules. */
export function createFolder(files = {}, prefix = join(tmpdir(), 'jsx-directives-')) {
  const path = realpathSync(mkdtempSync(prefix));
  const folder = {
    path,
    read: (name) => readFileSync(join(path, name), 'utf8'),
    write(entries) {
      for (const [name, content] of Object.entries(entries)) {
        mkdirSync(dirname(join(path, name)), { recursive: true });
        writeFileSync(join(path, name), content);
      }
    },
    /** Copies the contents of a folder of the checkout. */
    copy: (source) => cpSync(join(ROOT, source), path, { recursive: true }),
    node: (...args) => run(process.execPath, args, path),
    npm: (...args) => npm(args, path),
    remove: () => rmSync(path, { recursive: true, force: true }),
  };
  folder.write(files);
  return folder;
}

/** Returns the standard output, or throws with all that the command printed. */
function run(command, args, cwd) {
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed.\n${error ?? stdout + stderr}`);
  return stdout;
}

// On Windows `npm` is a batch file, so the script behind it is preferred.
function npm(args, cwd) {
  const script = process.env.npm_execpath;
  return script?.endsWith('npm-cli.js')
    ? run(process.execPath, [script, ...args], cwd)
    : run('npm', args, cwd);
}

/** `name@version` of a package that the checkout has installed. */
export function pinned(name) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json'), 'utf8'));
  return `${name}@${version}`;
}

/** Packs the checkout into `directory`, and gives the tarball's path. */
export function pack(directory) {
  // Without scripts, so that dist/ is not rebuilt under other tests.
  const packed = npm(['pack', '--ignore-scripts', '--json', '--pack-destination', directory], ROOT);
  return join(directory, Object.values(JSON.parse(packed))[0].filename);
}

/** A new project with the packed package and `dependencies` installed. Call its `remove()` when done. */
export function installPackage(dependencies = []) {
  const project = createFolder({ 'package.json': JSON.stringify({ private: true, type: 'module' }) });
  try {
    project.npm(
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      pack(project.path),
      ...dependencies,
    );
    return project;
  } catch (error) {
    project.remove();
    throw error;
  }
}
