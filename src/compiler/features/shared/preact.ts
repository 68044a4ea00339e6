import type { Name } from '../../core/code.ts';
import type { File } from '../../core/file.ts';

/** Preact's signals have packages for React, and one for any library. */
const PREACT = /^(preact\b|@preact\/(?!signals-(react|core)))/;

/** What renders the file. There is no telling if its project lists both and it imports neither. */
export function libraryOf({ root, options }: File): 'react' | 'preact' | undefined {
  const imports = (module: RegExp): boolean =>
    root.node.body.some((node) => node.type === 'ImportDeclaration' && module.test(node.source.value));
  if (imports(PREACT)) return 'preact';
  if (!options.preact || imports(/^react$/)) return 'react';
  return options.preact === 'alone' ? 'preact' : undefined;
}

/** Our hooks import React, which a Preact project may not have. */
export const isPreact = (file: File): boolean => libraryOf(file) === 'preact';

/** For a fragment with a key, which `<>` cannot take. */
export const importFragment = (file: File): Name =>
  file.names.imported(isPreact(file) ? 'preact' : 'react', 'Fragment');
