// What a new user does: make an app, install the package, run init, write a component, and use the app's own scripts.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { useBrowser } from '../../browser/support.js';
import { createFolder, pack } from '../../support/package.js';
import { findCommand, until, userEnvironment } from '../support.js';

const openPage = useBrowser();

const COMPONENT = `'use client';
import { useState } from 'react';

const people = [{ id: 1, name: 'Ada' }, { id: 2, name: 'Grace' }];

export default function People() {
  const [query, setQuery] = useState('');
  return (
    <main>
      <input x-model={query} />
      <b x-for={person in people} x-if={person.name.includes(query)} key={person.id}>
        {person.name}
      </b>
    </main>
  );
}
`;

const APPS = {
  Vite: {
    create: ['create-vite', 'app', '--template', 'react-ts', '--no-interactive'],
    file: 'src/App.tsx',
    serve: ['node_modules/vite/bin/vite.js', 'preview', '--host', '127.0.0.1'],
  },
  'Next.js': {
    // The default page fetches its fonts from the network while it builds.
    create: [
      'create-next-app',
      'app',
      '--yes',
      '--empty',
      '--ts',
      '--eslint',
      '--app',
      '--skip-install',
      '--disable-git',
    ],
    file: 'app/page.tsx',
    serve: ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1'],
  },
};

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

let folder, server;
beforeEach(() => (folder = createFolder()));
afterEach(async () => {
  if (server?.kill()) await once(server, 'close');
  folder.remove();
});

test.each(Object.keys(APPS))(
  'a new %s app',
  async (name) => {
    const {
      create: [generator, ...args],
      file,
      serve,
    } = APPS[name];
    const options = {
      cwd: join(folder.path, 'app'),
      env: { ...userEnvironment(), CI: '1' },
      encoding: 'utf8',
    };
    function run(command) {
      const { status, stdout, stderr } = spawnSync(command, { ...options, shell: true });
      return { status, output: stdout + stderr };
    }
    const withoutReport = { status: 0, output: expect.not.stringMatching(/\b(?<!0 )(warn|error)/i) };

    expect(
      spawnSync(process.execPath, [findCommand('apps', generator), ...args], {
        ...options,
        cwd: folder.path,
      }),
    ).toMatchObject({ status: 0 });
    const installed = run(`npm install --prefer-offline --no-audit --no-fund "${pack(folder.path)}"`);
    expect(installed).toEqual({ status: 0, output: expect.not.stringMatching(/warn.*jsx-directives/) });
    expect(run('npx jsx-directives init')).toMatchObject({ status: 0 });
    folder.write({ [`app/${file}`]: COMPONENT });
    expect(run('npm run build')).toEqual(withoutReport);
    expect(run('npm run lint')).toEqual(withoutReport);

    const port = await freePort();
    const url = `http://127.0.0.1:${port}/`;
    server = spawn(process.execPath, [...serve, '--port', String(port)], { ...options, stdio: 'ignore' });
    await until(() => fetch(url).catch(() => false));
    const { page } = await openPage();
    await page.goto(url);
    await page.waitForSelector('b');
    expect(await page.locator('b').allTextContents()).toEqual(['Ada', 'Grace']);
    // Text that is typed before Next.js has hydrated the page is lost.
    await until(async () => {
      await page.fill('input', '');
      await page.fill('input', 'Gr');
      return (await page.locator('b').allTextContents()).join() === 'Grace';
    });

    folder.write({ [`app/${file}`]: COMPONENT.replace('{person.name}', '{person.nmae}') });
    const { status, output } = run('npm run build');
    expect(status).not.toBe(0);
    expect(output).toMatch(new RegExp(`${file}\\(12,17\\): error TS\\d+: Property 'nmae' does not exist`));
  },
  600_000,
);
