// Finds a browser. Run as a script with its name, it prints the path or fails.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROGRAMS = {
  Chromium: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'],
  Firefox: ['firefox-esr', 'firefox', 'firefox.exe'],
};

export function findBrowser(name) {
  const variable = `${name.toUpperCase()}_PATH`;
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = PROGRAMS[name].flatMap((program) => folders.map((folder) => join(folder, program)));
  const path = (process.env[variable] ? [process.env[variable]] : onPath).find((each) => existsSync(each));
  if (!path) throw new Error(`${name} was not found. Put it on PATH, or set ${variable} to its executable.`);
  return path;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    console.log(findBrowser(process.argv[2]));
  } catch (error) {
    console.log(error.message);
    process.exitCode = 1;
  }
}
