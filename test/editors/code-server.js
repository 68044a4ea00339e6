// Starts the code-server on PATH, which is VS Code in a browser.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createFolder } from '../support/package.js';

/** With no gallery, it asks no marketplace for anything. */
const env = { ...process.env, EXTENSIONS_GALLERY: '{}' };

/** A new VS Code with these .vsix files and settings. Call its `stop()` when done. */
export async function startCodeServer({ extensions, settings, isTrusted }) {
  const home = createFolder({ 'data/User/settings.json': JSON.stringify(settings) });
  const folders = [
    ...['--config', join(home.path, 'config.yaml'), '--user-data-dir', join(home.path, 'data')],
    ...['--extensions-dir', join(home.path, 'extensions')],
  ];
  for (const path of extensions)
    execFileSync('code-server', [...folders, '--install-extension', path], { env, stdio: 'pipe' });

  const flags = [
    '--auth',
    'none',
    '--bind-addr',
    '127.0.0.1:0',
    '--disable-telemetry',
    '--disable-update-check',
  ];
  if (isTrusted) flags.push('--disable-workspace-trust');
  const server = spawn('code-server', [...folders, ...flags], { env, detached: true });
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
