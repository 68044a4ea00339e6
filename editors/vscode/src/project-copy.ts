import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder of the jsx-directives that code in `folder` would import. */
export function findCopy(folder: string): string | undefined {
  const copy = join(folder, 'node_modules', 'jsx-directives');
  if (existsSync(join(copy, 'package.json'))) return realpathSync(copy);
  return dirname(folder) === folder ? undefined : findCopy(dirname(folder));
}
