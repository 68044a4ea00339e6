/** Keeps the .tsbuildinfo of `check` apart from plain tsc's, and from one made with other options. */
import type ts from 'typescript';
import type { Tsc } from './tsc.ts';

export interface BuildState {
  fingerprint(options: ts.CompilerOptions): string;
  /** The program that is being emitted. */
  current(): { options: ts.CompilerOptions; hasCompilerErrors: boolean };
}

/**
 * Appends a hash of our options to the TypeScript version that a .tsbuildinfo records. tsc ignores a file from another
 * version, so it ignores one that was made with other options too.
 */
export function markBuildInfo(tsc: Tsc, state: BuildState): void {
  const owners = new Map<string, ts.CompilerOptions>();
  const markOf = (options: ts.CompilerOptions): string => `+jsx-directives.${state.fingerprint(options)}`;

  tsc.wrap('getTsBuildInfoEmitOutputFilePath', (original) => (options) => {
    const path = original(options);
    if (path && (options.configFilePath || !owners.has(path))) owners.set(path, options);
    return path;
  });

  tsc.wrap('getBuildInfoText', (original) => (info) => {
    const { options, hasCompilerErrors } = state.current();
    // tsc does not know of the compiler's errors. Without this, the next --build would find the project up to date, and
    // pass.
    if (hasCompilerErrors) info.errors = true;
    return original({ ...info, version: info.version + markOf(options) });
  });

  tsc.wrap('getBuildInfo', (original) => (path, text) => {
    const info = original(path, text);
    const owner = owners.get(path);
    if (typeof info?.version !== 'string') return info;
    const mark = owner && markOf(owner);
    const isOurs = mark && info.version.endsWith(mark);
    return { ...info, version: isOurs ? info.version.slice(0, -mark.length) : `${info.version}+other` };
  });
}
