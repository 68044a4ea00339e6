// Finds the browser. Run as a script, it prints the path or fails.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];
export const NOT_FOUND = 'Chromium was not found. Put it on PATH, or set CHROMIUM_PATH to its executable.';

export function findChromium({ CHROMIUM_PATH, PATH = '' } = process.env) {
  const folders = PATH.split(delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return (CHROMIUM_PATH ? [CHROMIUM_PATH] : onPath).find((path) => existsSync(path));
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const path = findChromium();
  console.log(path ?? NOT_FOUND);
  process.exitCode = path ? 0 : 1;
}
