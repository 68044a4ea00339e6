/** How a project's files spell the import of a local module. */
import { dirname, extname, isAbsolute, relative, resolve } from 'node:path';
import { isRecord, isText } from '../../../compiler/index.ts';
import { findOption } from '../../../typescript/options.ts';
import { configsAbove } from '../../../typescript/types/configs.ts';
import { findAbove } from '../../../node/ancestors.ts';
import { realPath } from '../../../node/inputs.ts';
import { withSlashes } from '../../../node/slashes.ts';
import { isTypeScript } from '../../../syntax/extensions.ts';

const IMPORT = /\b(?:from|import)\s*['"]([^'"]*)['"]/g;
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
  const isNode = configsAbove(file).some((config) =>
    ['module', 'moduleResolution'].some((name) =>
      /^node(1[6-9]|2\d|next)$/i.test(String(findOption(config, name)?.value)),
    ),
  );
  return isNode || used.has('.js') ? '.js' : '';
}

export function relativePath(importer: string, file: string): string {
  // Bundlers and Node resolve an import from where the file really is, whatever link leads to it.
  const path = withSlashes(relative(dirname(realPath(importer)), realPath(file)));
  return path.startsWith('../') ? path : `./${path}`;
}

/** The way to `file` through an alias such as `@/*`, if one of the importer's own imports goes through that alias. */
export function aliasedPath(importer: string, code: string, file: string): string | undefined {
  const imports = Array.from(code.matchAll(IMPORT), ([, specifier = '']) => specifier);
  return aliasesFor(importer).flatMap(({ prefix, folder }) => {
    const rest = withSlashes(relative(folder, file));
    const isUsed = imports.some((each) => each.startsWith(prefix));
    return isUsed && !rest.startsWith('../') && !isAbsolute(rest) ? prefix + rest : [];
  })[0];
}

/** The entries of `paths` that stand for a folder. */
function aliasesFor(importer: string): { prefix: string; folder: string }[] {
  return [...configsAbove(importer), ...findAbove(importer, 'jsconfig.json')].flatMap((config) => {
    const [paths, baseUrl] = [findOption(config, 'paths'), findOption(config, 'baseUrl')];
    if (!paths || !isRecord(paths.value)) return [];
    const base =
      baseUrl && isText(baseUrl.value) ? resolve(dirname(baseUrl.path), baseUrl.value) : dirname(paths.path);
    return Object.entries(paths.value).flatMap(([pattern, targets]) => {
      const [target] = [targets].flat();
      const isFolder = /.\*$/.test(pattern) && isText(target) && /(^|\/)\*$/.test(target);
      return isFolder ? { prefix: pattern.slice(0, -1), folder: resolve(base, target.slice(0, -1)) } : [];
    });
  });
}
