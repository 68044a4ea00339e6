import type { Name } from '../../core/code.ts';
import type { File } from '../../core/file.ts';

/** Preact's signals have packages for React, and one for any library. */
const PREACT = /^(preact\b|@preact\/(?!signals-(react|core)))/;

/** Our hooks import React, which a Preact project may not have. */
export function isPreact({ root, options }: File): boolean {
  const imports = (module: RegExp): boolean =>
    root.node.body.some((node) => node.type === 'ImportDeclaration' && module.test(node.source.value));
  return imports(PREACT) || (!!options.isPreact && !imports(/^react$/));
}

/** For a fragment with a key, which `<>` cannot take. */
export const importFragment = (file: File): Name =>
  file.names.imported(isPreact(file) ? 'preact' : 'react', 'Fragment');
