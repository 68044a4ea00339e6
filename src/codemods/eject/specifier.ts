/** How a project's files spell the import of a local module. */
import { readFileSync } from 'node:fs';
import { dirname, extname, relative } from 'node:path';
import { findAbove } from '../../node/ancestors.ts';
import { withSlashes } from '../../node/slashes.ts';
import { isTypeScript } from '../../syntax/extensions.ts';

const RELATIVE_IMPORT = /\bfrom\s*['"](\.\.?\/[^'"]*)['"]/g;

/**
 * The extension to use when importing `file`. A TypeScript file may be imported as `./a`, `./a.js` or `./a.ts`, so we
 * follow what the project's other imports do.
 */
export function importExtension(file: string, sources: Map<string, string>): string {
  if (extname(file) !== '.ts') return extname(file);
  const used = new Set<string>();
  for (const [path, text] of sources) {
    if (!isTypeScript(path)) continue;
    for (const [, specifier = ''] of text.matchAll(RELATIVE_IMPORT)) used.add(extname(specifier));
  }
  if (used.has('.ts') || used.has('.tsx')) return '.ts';
  if (used.has('')) return '';
  const [config] = findAbove(file, 'tsconfig.json');
  const isNode =
    config && /"module(Resolution)?"\s*:\s*"node(1[6-9]|2\d|next)"/i.test(readFileSync(config, 'utf8'));
  return isNode || used.has('.js') ? '.js' : '';
}

export function relativeSpecifier(importer: string, file: string, extension: string): string {
  const path = withSlashes(relative(dirname(importer), file));
  return (path.startsWith('../') ? '' : './') + path.slice(0, -extname(file).length) + extension;
}
