/** The part of TypeScript 7's API that we use. It is typed here because this package is built with TypeScript 6. */
import type { NativeModule } from '../../../typescript/native.ts';
import type { MapOptions } from '../files.ts';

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
  /** Our own: the options that came from the command line. */
  flags?: Record<string, unknown>;
}

export interface OutputFile {
  text: string;
  sourceFileName?: string;
}

/** The API of 7.1 answers at once, and our adapter for 7.0 with a promise. */
export type Answer<Value> = Value | Promise<Value>;

type Diagnose = () => Answer<NativeDiagnostic[]>;

export interface Program {
  getSourceFileNames(): Answer<string[]>;
  getSyntacticDiagnostics: Diagnose;
  getProgramDiagnostics: Diagnose;
  getGlobalDiagnostics: Diagnose;
  getSemanticDiagnostics: Diagnose;
  getDeclarationDiagnostics: Diagnose;
  emitToString(): Answer<{
    emitSkipped: boolean;
    diagnostics: NativeDiagnostic[];
    outputFiles: Map<string, OutputFile>;
  }>;
}

export interface Snapshot {
  getConfiguredProject(path: string): { program: Program } | undefined;
}

export interface Api {
  parseCommandLine(args: string[]): Answer<Config>;
  parseConfigFile(path: string): Answer<Config>;
  getTsBuildInfoEmitOutputFilePath(options: CompilerOptions): Answer<string | undefined>;
  createProgram(fileNames: string[], options: CompilerOptions, rest: object): Answer<Program>;
  createSnapshot(changes: object): Answer<Snapshot>;
  /** TypeScript 7.0 has none. */
  createBuildOrchestrator?(
    configPaths: string[],
    options: object,
  ): Answer<{ build(): Answer<{ diagnostics?: NativeDiagnostic[] }> }>;
  close(): Answer<void>;
}

export interface Native extends NativeModule<Api> {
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
