// Apps outside the checkout, which install their own packages and are used through their own scripts.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { useBrowser } from '../../browser/support.js';
import { createFolder, pack } from '../../support/package.js';
import { findCommand, until, userEnvironment } from '../support.js';

export const WITHOUT_REPORT = { status: 0, output: expect.not.stringMatching(/\b(?<!0 )(warn|error)/i) };

const env = {
  ...userEnvironment(),
  CI: '1',
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Gives each test a `createApp(name)`. The app is to be in a folder of that name, with the packed package beside it. */
export function useApps() {
  const openPage = useBrowser();
  let folder, server;
  beforeEach(() => (folder = createFolder()));
  afterEach(async () => {
    if (server?.kill()) await once(server, 'close');
    folder.remove();
  });

  return (name) => {
    const path = join(folder.path, name);
    return {
      path,
      tarball: pack(folder.path),
      write: (file, text) => folder.write({ [join(name, file)]: text }),
      /** Runs the locked version of a generator, where `npm create` would fetch the latest. */
      generate([generator, ...args]) {
        const command = [findCommand('apps', generator), ...args];
        expect(spawnSync(process.execPath, command, { cwd: folder.path, env })).toMatchObject({ status: 0 });
      },
      run(command) {
        const { status, stdout, stderr } = spawnSync(command, {
          cwd: path,
          env,
          encoding: 'utf8',
          shell: true,
        });
        return { status, output: stdout + stderr };
      },
      /** Starts a server with these arguments to Node, and opens its page. */
      async open(args) {
        const port = await freePort();
        const url = `http://127.0.0.1:${port}/`;
        server = spawn(process.execPath, [...args, '--port', String(port)], {
          cwd: path,
          env,
          stdio: 'ignore',
        });
        await until(() => fetch(url).catch(() => false));
        const tab = await openPage();
        await tab.page.goto(url);
        return tab;
      },
    };
  };
}
