// What a new user does: make an app, install the package, run init, write a component, and use the app's own scripts.
import { until } from '../support.js';
import { useApps, WITHOUT_REPORT } from './support.js';

const createApp = useApps();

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

test('a new Next.js app', async () => {
  const app = createApp('app');
  // The default page fetches its fonts from the network while it builds.
  app.generate(
    'create-next-app app --yes --empty --ts --eslint --app --skip-install --disable-git'.split(' '),
  );
  const installed = app.run(`npm install "${app.tarball}"`);
  expect(installed).toEqual({ status: 0, output: expect.not.stringMatching(/warn.*jsx-directives/) });
  expect(app.run('npx jsx-directives init')).toMatchObject({ status: 0 });
  app.write('app/page.tsx', COMPONENT);
  expect(app.run('npm run build')).toEqual(WITHOUT_REPORT);
  expect(app.run('npm run lint')).toEqual(WITHOUT_REPORT);

  const { page } = await app.open(['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1']);
  await page.waitForSelector('b');
  expect(await page.locator('b').allTextContents()).toEqual(['Ada', 'Grace']);
  // Text that is typed before Next.js has hydrated the page is lost.
  await until(async () => {
    await page.fill('input', '');
    await page.fill('input', 'Gr');
    return (await page.locator('b').allTextContents()).join() === 'Grace';
  });

  app.write('app/page.tsx', COMPONENT.replace('{person.name}', '{person.nmae}'));
  const { status, output } = app.run('npm run build');
  expect(status).not.toBe(0);
  expect(output).toMatch(/app\/page.tsx\(12,17\): error TS\d+: Property 'nmae' does not exist/);
}, 600_000);
