/** Serves the built playground under a base path, and drives it as a visitor would. */
import { readFile } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { launchBrowser, openPage } from './support.js';

const BASE = '/some/base/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** Like a static host, it sends no CORS headers. */
async function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://localhost');
    if (!pathname.startsWith(BASE)) return response.writeHead(404).end();
    const file = join(folder, pathname.slice(BASE.length) || 'index.html');
    readFile(file, (error, body) => {
      if (error) response.writeHead(404).end();
      else response.writeHead(200, { 'content-type': TYPES[extname(file)] }).end(body);
    });
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

function drive({ page, problems }) {
  const source = page.getByRole('textbox', { name: 'Source code' });
  return {
    page,
    problems,
    source,
    output: page.getByLabel('Compiled code'),
    preview: page.frameLocator('iframe[title="Preview"]'),
    button: (name) => page.getByRole('button', { name, exact: true }),
    code: async () => (await source.locator('.cm-line').allTextContents()).join('\n'),
    async setPrefix(prefix) {
      await page.getByLabel('Prefix').fill(prefix);
      await page.keyboard.press('Enter');
    },
    async paste(code) {
      await source.press('ControlOrMeta+a');
      await page.evaluate((text) => {
        document.addEventListener('copy', (event) => event.clipboardData.setData('text/plain', text), {
          once: true,
        });
      }, code);
      for (const key of ['c', 'v']) await page.keyboard.press(`ControlOrMeta+${key}`);
    },
    async write(code) {
      await source.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
  };
}

/** Returns a function that opens the playground as a new visitor, or as `visitor` in another tab. */
export function usePlayground() {
  let server;
  const browsers = {};

  beforeAll(async () => {
    server = await serve(process.env.BUILT_PLAYGROUND);
  });
  afterEach(() =>
    Promise.all(Object.values(browsers).flatMap((each) => each.contexts().map((context) => context.close()))),
  );
  afterAll(async () => {
    await Promise.all(Object.values(browsers).map((each) => each.close()));
    server?.close();
  });

  return async (address = '', { visitor, prepare, browser: name = 'Chromium', ...options } = {}) => {
    const browser = (browsers[name] ??= await launchBrowser(name));
    const context = visitor?.page.context() ?? (await browser.newContext(options));
    const opened = await openPage(context);
    await prepare?.(context);
    await opened.page.goto(new URL(address, `http://127.0.0.1:${server.address().port}${BASE}`).href);
    return drive(opened);
  };
}

export const showing = (text, before = '') => `${before}\nexport default () => <p>${text}</p>;`;
export const see = (scope, text) => scope.getByText(text).first().waitFor();
export const seeAlert = (page, hasText) => page.getByRole('alert').filter({ hasText }).waitFor();
