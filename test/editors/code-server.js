// Installs and starts code-server, which is VS Code in a browser.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createFolder } from '../support/package.js';

const here = import.meta.dirname;
const NODE = join(here, 'node_modules/node/bin/node');
const PACKAGE = join(here, 'node_modules/code-server');
/** With no gallery, it asks no marketplace for anything. */
const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };

/** Its own install script compiles native modules, which nothing here needs. */
export function install() {
  const npm = (cwd, ...args) =>
    execFileSync('npm', [...args, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, stdio: 'inherit' });
  if (!existsSync(PACKAGE)) npm(here, 'ci', '--ignore-scripts');
  if (!existsSync(NODE)) npm(here, 'rebuild', 'node');
  for (const folder of ['lib/vscode', 'lib/vscode/extensions'].map((each) => join(PACKAGE, each)))
    if (!existsSync(join(folder, 'node_modules'))) npm(folder, 'install', '--omit=dev', '--ignore-scripts');
}

/** A new VS Code with these .vsix files and settings. Call its `stop()` when done. */
export async function startCodeServer({ extensions, settings, isTrusted }) {
  const home = createFolder({ 'data/User/settings.json': JSON.stringify(settings) });
  const command = [
    join(PACKAGE, 'out/node/entry.js'),
    ...['--config', join(home.path, 'config.yaml'), '--user-data-dir', join(home.path, 'data')],
    ...['--extensions-dir', join(home.path, 'extensions')],
  ];
  for (const path of extensions)
    execFileSync(NODE, [...command, '--install-extension', path], { env, stdio: 'pipe' });

  const flags = [
    '--auth',
    'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (isTrusted) flags.push('--disable-workspace-trust');
  const server = spawn(NODE, [...command, ...flags], { env, detached: true });
  const closed = once(server, 'exit');
  let printed = '';
  const url = await new Promise((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr]) {
      stream.on('data', (text) => {
        const address = /http:\/\/127\.0\.0\.1:\d+/.exec((printed += text));
        if (address) resolve(address[0]);
      });
    }
    closed.then(() => reject(new Error(`code-server ended.\n${printed}`)));
  });
  return {
    url,
    async stop() {
      // With the extension host and the language servers that it started.
      process.kill(-server.pid, 'SIGKILL');
      await closed;
      home.remove();
    },
  };
}
