/** The part of TypeScript 7's API that we use. It is typed here because this package is built with TypeScript 6. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { MapOptions } from '../files.ts';
import type { Install } from '../install.ts';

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
  operation: { createdPrograms: Program[] };
  getConfiguredProject(path: string): { program: Program } | undefined;
  dispose(): Promise<void>;
}

export interface Api {
  parseCommandLine(args: string[]): Promise<Config>;
  parseConfigFile(path: string): Promise<Config>;
  getTsBuildInfoEmitOutputFilePath(options: CompilerOptions): Promise<string | undefined>;
  createSnapshot(changes: object): Promise<Snapshot>;
  close(): Promise<void>;
}

export interface Native {
  API: new (options: { cwd: string }) => Api;
  createFileSystemLayer(files: [fileName: string, text: string][]): unknown;
  sortAndDeduplicateDiagnostics(diagnostics: NativeDiagnostic[]): NativeDiagnostic[];
  formatDiagnostics(diagnostics: NativeDiagnostic[], api: Api): string;
  formatDiagnosticsWithColorAndContext(diagnostics: NativeDiagnostic[], api: Api): string;
}

export interface Session {
  native: Native;
  api: Api;
}

export async function loadNative({ directory }: Install): Promise<Native> {
  const { resolve } = createRequire(join(directory, 'package.json'));
  const load = (entry: string): Promise<object> => import(pathToFileURL(resolve(`typescript/${entry}`)).href);
  return Object.assign({}, ...(await Promise.all([load('async'), load('fs')]))) as Native;
}

/** A session remembers the files that it has read, so each one is used for one look at the disk. */
export async function withSession<T>(native: Native, task: (session: Session) => Promise<T>): Promise<T> {
  const api = new native.API({ cwd: process.cwd() });
  try {
    return await task({ native, api });
  } finally {
    await api.close();
  }
}
