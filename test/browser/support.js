/** Starts Chromium for any test that needs a real browser. */
import { createRequire } from 'node:module';
import { findChromium, NOT_FOUND } from './chromium.js';

const { chromium } = createRequire(import.meta.url)('playwright-core');

export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(NOT_FOUND);
  // Playwright turns off background networking, sync and updates by itself.
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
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

/** Gives a test file one browser. Returns a function that opens a page in it. */
export function useBrowser() {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());
  return () => openPage(browser);
}
