/** Formats with the project's own formatter: Prettier 2 or 3, oxfmt or Biome. */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';
import { dependsOn, findAbove, packageRootOf } from '../../node/ancestors.ts';

/** Nothing if the project has no formatter for this file. Throws if the formatter fails. */
export async function format(code: string, path: string): Promise<string | undefined> {
  const filepath = resolve(path);
  return (
    (await formatWithPrettier(code, filepath)) ??
    runCommand('oxfmt', ['--stdin-filepath'], code, filepath) ??
    runCommand('@biomejs/biome', ['format', '--stdin-file-path'], code, filepath)
  );
}

/** Passes a file's text through the command of a package, if the project lists it. */
export function runCommand(
  name: string,
  args: string[],
  input: string,
  filepath: string,
): string | undefined {
  const [manifest] = dependsOn(filepath, name)
    ? findAbove(filepath, `node_modules/${name}/package.json`)
    : [];
  if (!manifest) return undefined;
  const script = join(dirname(manifest), JSON.parse(readFileSync(manifest, 'utf8')).bin[basename(name)]);
  const settings = { input, cwd: packageRootOf(filepath), encoding: 'utf8', maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...args, filepath], settings);
  // Biome may be there only to lint.
  if (stderr.includes('formatter is currently disabled')) return undefined;
  if (status !== 0) throw new Error(stderr.trim());
  return stdout;
}

async function loadPrettier(path: string): Promise<typeof Prettier | undefined> {
  let entry;
  try {
    entry = createRequire(path).resolve('prettier');
  } catch {
    return undefined;
  }
  const module = await import(pathToFileURL(entry).href);
  return module.default ?? module;
}

async function formatWithPrettier(code: string, filepath: string): Promise<string | undefined> {
  const prettier = await loadPrettier(filepath);
  if (!prettier || !(dependsOn(filepath, 'prettier') || (await prettier.resolveConfigFile(filepath))))
    return undefined;
  for (const ignorePath of findAbove(filepath, '.prettierignore')) {
    if ((await prettier.getFileInfo(filepath, { ignorePath })).ignored) return code;
  }
  const config = await prettier.resolveConfig(filepath, { editorconfig: true });
  // Git may check files out with other line endings than the configuration names.
  return prettier.format(code, { ...config, filepath, endOfLine: 'auto' });
}
