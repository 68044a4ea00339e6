/** Starts a browser for any test that needs a real one. */
import { createRequire } from 'node:module';
import { findBrowser } from './find.js';

const require = createRequire(import.meta.url);

export function launchBrowser(name = 'Chromium') {
  const executablePath = findBrowser(name);
  // Later releases of Playwright send a command that Debian's Firefox, the ESR, does not have.
  if (name === 'Firefox')
    return require('playwright-for-firefox').firefox.launch({ executablePath, channel: 'moz-firefox' });
  // Playwright turns off background networking, sync and updates by itself.
  return require('playwright-core').chromium.launch({
    executablePath,
    args: ['--disable-gpu', '--disable-quic'],
  });
}

/** A blank page, and the list that its errors and warnings are added to. */
export async function openPage(browser) {
  const page = await browser.newPage();
  const problems = [];
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  return { page, problems };
}

/** Gives a test file one browser of each kind that it asks for. Returns a function that opens a page. */
export function useBrowser() {
  const browsers = {};
  afterAll(() => Promise.all(Object.values(browsers).map(async (browser) => (await browser).close())));
  return async (name = 'Chromium') => openPage(await (browsers[name] ??= launchBrowser(name)));
}
