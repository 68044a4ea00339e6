/** Opens a project with TypeScript 5.9 to 7, behind one small interface. */
import { createRequire } from 'node:module';
import type ts from 'typescript';
import type { Checker, Type } from '../../rewrite/plain/kinds.ts';
import type { Install } from '../install.ts';
import { type NativeModule, type Read, requireNative, startApi } from '../native.ts';

export interface Node {
  pos: number;
  end: number;
  forEachChild<Result>(visit: (child: Node) => Result | undefined): Result | undefined;
}

export interface Config {
  fileNames: string[];
  options: { checkJs?: boolean };
}

export interface TypedProgram {
  program: { getSourceFile(fileName: string): (Node & { text: string }) | undefined };
  checker: Checker & { getTypeAtLocation(node: Node): Type | undefined };
}

export interface Compiler {
  readConfig(path: string): Config | undefined;
  open(configPath: string): TypedProgram | undefined;
  close(): void;
}

export const loadCompiler = (install: Install, read: Read): Compiler =>
  (install.isNative ? loadNative : loadClassic)(install, read);

function loadClassic({ directory }: Install, read: Read): Compiler {
  const typescript = createRequire(import.meta.url)(directory) as typeof ts;
  const { sys } = typescript;
  const readFile = (fileName: string) => read(fileName) ?? sys.readFile(fileName);
  const reader = { ...sys, readFile, onUnRecoverableConfigFileDiagnostic() {} };
  const readConfig = (path: string) => typescript.getParsedCommandLineOfConfigFile(path, {}, reader);
  return {
    readConfig,
    open(configPath) {
      const { fileNames = [], options = {} } = readConfig(configPath) ?? {};
      const host = typescript.createCompilerHost(options);
      host.readFile = readFile;
      // Without its references, a project reads their sources and needs no build of them.
      const program = typescript.createProgram(fileNames, options, host);
      return { program, checker: program.getTypeChecker() } as unknown as TypedProgram;
    },
    close() {},
  };
}

type Snapshot = Partial<
  Record<'getProject' | 'getConfiguredProject', (path: string) => TypedProgram | undefined>
>;

/** The blocking API of TypeScript 7. Of each pair of methods, 7.0 has the second. */
interface Api extends Partial<Record<'createSnapshot' | 'updateSnapshot', (changes: object) => Snapshot>> {
  parseConfigFile(path: string): Config;
  close(): void;
}

function loadNative(install: Install, read: Read): Compiler {
  const api = startApi(requireNative<NativeModule<Api>>(install, 'sync'), read);
  return {
    readConfig: (path) => api.parseConfigFile(path),
    open(path) {
      const changes = { openProjects: [path] };
      return install.isEarly
        ? api.updateSnapshot?.(changes).getProject?.(path)
        : api.createSnapshot?.(changes).getConfiguredProject?.(path);
    },
    close: () => api.close(),
  };
}
