/**
 * Loads the tsc of TypeScript 5.9 or 6 so that some of its functions can be wrapped. No public API runs the command
 * line with another source text, and these versions are the last in JavaScript, so their insides no longer move.
 */
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import type ts from 'typescript';
import type { Diagnostic } from './diagnostics.ts';
import { type Install, unknownBuild } from '../../typescript/install.ts';

type Diagnose = (file?: ts.SourceFile, ...rest: unknown[]) => readonly Diagnostic[];

/** What a program and a builder program have in common. */
export interface Program {
  getCompilerOptions(): ts.CompilerOptions;
  getSourceFiles(): readonly ts.SourceFile[];
  getSyntacticDiagnostics: Diagnose;
  getSemanticDiagnostics: Diagnose;
  getDeclarationDiagnostics: Diagnose;
  getOptionsDiagnostics: Diagnose;
  getGlobalDiagnostics: Diagnose;
  emit(...args: unknown[]): { diagnostics: readonly Diagnostic[] };
}

export interface BuildInfo {
  version: string;
  errors?: boolean;
}

export interface Functions {
  createProgram(
    first: ts.CreateProgramOptions | string[],
    options?: ts.CompilerOptions,
    ...rest: unknown[]
  ): Program;
  shouldProgramCreateNewSourceFiles(old: Program | undefined, options: ts.CompilerOptions): boolean;
  isProgramUptoDate(
    old: Program | undefined,
    rootNames: string[],
    options: ts.CompilerOptions,
    ...rest: unknown[]
  ): boolean;
  createSourceFile(fileName: string, text: string, ...rest: unknown[]): ts.SourceFile;
  handleNoEmitOptions(program: Program, ...rest: unknown[]): unknown;
  emitFilesAndReportErrors(program: Program, ...rest: unknown[]): { diagnostics: readonly Diagnostic[] };
  getTsBuildInfoEmitOutputFilePath(options: ts.CompilerOptions): string | undefined;
  getBuildInfo(path: string, text: string): BuildInfo | undefined;
  getBuildInfoText(info: BuildInfo): string;
}

export interface Tsc {
  sys: ts.System;
  wrap<Name extends keyof Functions>(
    name: Name,
    wrapper: (original: Functions[Name]) => Functions[Name],
  ): void;
  /** Ends the process, unless it is watching. */
  run(args: string[]): void;
}

/** Patterns for the leading parameters that our wrappers rely on. A build that differs is refused. */
const SIGNATURES: Record<keyof Functions, string> = {
  createProgram: '_?rootNamesOrOptions, _options',
  shouldProgramCreateNewSourceFiles: 'program, newOptions',
  isProgramUptoDate: 'program, rootFileNames, newOptions',
  createSourceFile: 'fileName, sourceText',
  handleNoEmitOptions: 'program',
  emitFilesAndReportErrors: 'program',
  getTsBuildInfoEmitOutputFilePath: 'options',
  getBuildInfo: 'buildInfoFile, buildInfoText',
  getBuildInfoText: 'buildInfo',
};

const NAMES = Object.keys(SIGNATURES);

const START = 'executeCommandLine(sys, noop, sys.args);';
const HANDLE = `
  const wrappers = { ${NAMES.map((name) => `${name}(wrapper) { ${name} = wrapper(${name}); }`).join(', ')} };
  return { sys, wrap: (name, wrapper) => wrappers[name](wrapper), run: (args) => executeCommandLine(sys, noop, args) };`;

/** @throws UsageError */
export function loadTsc(install: Install): Tsc {
  const filename = join(install.directory, 'lib/_tsc.js');
  const text = existsSync(filename) ? readFileSync(filename, 'utf8') : '';
  const end = text.lastIndexOf(START);
  const isDeclared = ([name, leading]: [string, string]): boolean =>
    new RegExp(`\\nfunction ${name}\\(${leading}[,)]`).test(text);
  if (end < 0 || !Object.entries(SIGNATURES).every(isDeclared)) throw unknownBuild(install);
  const parameters = ['require', 'module', '__filename', '__dirname'];
  const load = compileFunction(text.slice(0, end) + HANDLE, parameters, { filename });
  return load(createRequire(filename), { exports: {} }, filename, dirname(filename)) as Tsc;
}
