/** Builds the playground, serves it under a base path, and drives it as a visitor would. */
import { execFile } from 'node:child_process';
import { mkdtempSync, readFile, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { launchBrowser, openPage } from './support.js';

const BASE = '/some/base/';
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };
const root = fileURLToPath(new URL('../..', import.meta.url));

function build(folder) {
  const command = ['node_modules/vite/bin/vite.js', 'build', 'playground', '--outDir', folder];
  return promisify(execFile)(process.execPath, command, {
    cwd: root,
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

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
    async write(code) {
      await source.press('ControlOrMeta+a');
      await page.keyboard.insertText(code);
    },
  };
}

/** Returns a function that opens the playground as a new visitor, or as `visitor` in another tab. */
export function usePlayground() {
  let folder, server, browser;

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'jsx-directives-playground-'));
    await build(folder);
    server = await serve(folder);
    browser = await launchBrowser();
  });
  afterEach(() => Promise.all(browser?.contexts().map((context) => context.close()) ?? []));
  afterAll(async () => {
    await browser?.close();
    server?.close();
    rmSync(folder, { recursive: true, force: true });
  });

  return async (address = '', { visitor, prepare, ...options } = {}) => {
    const context = visitor?.page.context() ?? (await browser.newContext(options));
    const opened = await openPage(context);
    await prepare?.(context);
    await opened.page.goto(new URL(address, `http://127.0.0.1:${server.address().port}${BASE}`).href);
    return drive(opened);
  };
}
