/** Formats with the project's own Prettier, version 2 or 3. */
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Prettier from 'prettier';
import { dependsOn, findAbove } from '../../node/ancestors.ts';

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

/** Returns `code` as it is if the project does not use Prettier for this file. Throws what Prettier throws. */
export async function formatWithPrettier(code: string, path: string): Promise<string> {
  const filepath = resolve(path);
  const prettier = await loadPrettier(filepath);
  if (!prettier) return code;
  if (!dependsOn(filepath, 'prettier') && !(await prettier.resolveConfigFile(filepath))) return code;
  for (const ignorePath of findAbove(filepath, '.prettierignore')) {
    if ((await prettier.getFileInfo(filepath, { ignorePath })).ignored) return code;
  }
  const config = await prettier.resolveConfig(filepath, { editorconfig: true });
  // Git may check files out with other line endings than the configuration names.
  return prettier.format(code, { ...config, filepath, endOfLine: 'auto' });
}
