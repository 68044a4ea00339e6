import path from 'node:path';

/** A path as globs, imports and TypeScript spell it, on Windows too. */
export const withSlashes = (file: string): string => file.replaceAll(path.sep, '/');
