/** The part of TypeScript 7's API that we use. It is typed here because this package is built with TypeScript 6. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MapOptions } from '../files.ts';
import { type Install, unknownBuild } from '../install.ts';

export interface Position {
  line: number;
  character: number;
}

export interface NativeDiagnostic {
  fileName?: string;
  pos: number;
  end: number;
  startPosition?: Position;
  endPosition?: Position;
  sourceLines?: { line: number; text: string }[];
  code: number;
  category: number;
  text: string;
  messageChain?: NativeDiagnostic[];
  relatedInformation?: NativeDiagnostic[];
}

export type CompilerOptions = MapOptions & { project?: string; configFilePath?: string } & Record<
    string,
    unknown
  >;

export interface Config {
  fileNames: string[];
  options: CompilerOptions;
  projectReferences?: { path: string }[];
  raw?: Record<string, unknown>;
  errors: NativeDiagnostic[];
  /** Our own: the names of the options that came from the command line. */
  flags?: string[];
}

export interface OutputFile {
  text: string;
  sourceFileName?: string;
}

type Diagnose = () => Promise<NativeDiagnostic[]>;

export interface Program {
  getSourceFileNames(): Promise<string[]>;
  getSyntacticDiagnostics: Diagnose;
  getProgramDiagnostics: Diagnose;
  getGlobalDiagnostics: Diagnose;
  getSemanticDiagnostics: Diagnose;
  getDeclarationDiagnostics: Diagnose;
  emitToString(): Promise<{
    emitSkipped: boolean;
    diagnostics: NativeDiagnostic[];
    outputFiles: Map<string, OutputFile>;
  }>;
}

export interface Snapshot {
  getConfiguredProject(path: string): { program: Program } | undefined;
}

export interface Api {
  parseCommandLine(args: string[]): Promise<Config>;
  parseConfigFile(path: string): Promise<Config>;
  getTsBuildInfoEmitOutputFilePath(options: CompilerOptions): Promise<string | undefined>;
  createProgram(fileNames: string[], options: CompilerOptions, rest: object): Promise<Program>;
  createSnapshot(changes: object): Promise<Snapshot>;
  createBuildOrchestrator(
    configPaths: string[],
    options: object,
  ): Promise<{ build(): Promise<{ diagnostics?: NativeDiagnostic[] }> }>;
  close(): Promise<void>;
}

export interface Native {
  API: new (options: { cwd: string; fs: object }) => Api;
  serverFS: Record<'useOS' | 'noop', symbol>;
  sortAndDeduplicateDiagnostics(diagnostics: NativeDiagnostic[]): NativeDiagnostic[];
  formatDiagnostics(diagnostics: NativeDiagnostic[], api: Api): string;
  formatDiagnosticsWithColorAndContext(diagnostics: NativeDiagnostic[], api: Api): string;
}

export interface Session {
  native: Native;
  api: Api;
  /** The text that TypeScript gets for a file, if not the one on disk. */
  read?(fileName: string): string | undefined;
}

const EXPORTS: (keyof Native)[] = [
  'API',
  'serverFS',
  'sortAndDeduplicateDiagnostics',
  'formatDiagnostics',
  'formatDiagnosticsWithColorAndContext',
];

const METHODS: (keyof Api)[] = [
  'parseCommandLine',
  'parseConfigFile',
  'getTsBuildInfoEmitOutputFilePath',
  'createProgram',
  'createSnapshot',
  'createBuildOrchestrator',
  'close',
];

/** @throws UsageError */
export async function loadNative(install: Install): Promise<Native> {
  const { resolve } = createRequire(join(install.directory, 'package.json'));
  const load = async (entry: string): Promise<object> =>
    import(pathToFileURL(resolve(`typescript/${entry}`)).href);
  const modules = await Promise.all([load('async'), load('fs')]).catch(() => []);
  const native = Object.assign({}, ...modules) as Native;
  const isKnown =
    EXPORTS.every((name) => native[name]) && METHODS.every((name) => name in native.API.prototype);
  if (!isKnown) throw unknownBuild(install);
  return native;
}

/** A session remembers the files that it has read, so each one serves one check of one project. It writes nothing. */
export async function withSession<T>(native: Native, task: (session: Session) => Promise<T>): Promise<T> {
  const { useOS, noop } = native.serverFS;
  const fs = {
    readFile: (fileName: string) => session.read?.(fileName) ?? useOS,
    directoryExists: useOS,
    fileExists: useOS,
    getAccessibleEntries: useOS,
    realpath: useOS,
    stat: useOS,
    writeFile: noop,
    removeFile: noop,
  };
  // By default Go collects garbage each time its heap doubles, which is often in so short a life.
  process.env.GOGC ??= '200';
  const session: Session = { native, api: new native.API({ cwd: process.cwd(), fs }) };
  try {
    return await task(session);
  } finally {
    await session.api.close();
  }
}
