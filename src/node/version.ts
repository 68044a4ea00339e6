import { createRequire } from 'node:module';

const versionOf = (name: string): string =>
  (createRequire(import.meta.url)(`${name}/package.json`) as { version: string }).version;

export const VERSION = versionOf('jsx-directives');

/** Caches tell builds apart by it. The build script puts in a hash of the sources, as two git installs may share a version. */
export const BUILD = `${VERSION}+${process.env.JSX_DIRECTIVES_SOURCES}`;

export const parserVersion = (): string => versionOf('@babel/parser');
