/** Opens a project with TypeScript 5.9 to 7, behind one small interface. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type ts from 'typescript';
import type { Checker, Type } from '../../../rewrite/plain/kinds.ts';
import type { Install } from '../check/install.ts';

export interface Node {
  pos: number;
  end: number;
  forEachChild<Result>(visit: (child: Node) => Result | undefined): Result | undefined;
}

export interface Config {
  fileNames: string[];
  options: { checkJs?: boolean };
}

export interface Project {
  program: { getSourceFile(fileName: string): (Node & { text: string }) | undefined };
  checker: Checker & { getTypeAtLocation(node: Node): Type | undefined };
}

export interface Compiler {
  readConfig(path: string): Config | undefined;
  open(configPath: string): Project | undefined;
  close(): void;
}

/** The text that TypeScript is to get for a file, if not the one on disk. */
type Read = (fileName: string) => string | undefined;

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
      return { program, checker: program.getTypeChecker() } as unknown as Project;
    },
    close() {},
  };
}

type Snapshot = Partial<Record<'getProject' | 'getConfiguredProject', (path: string) => Project | undefined>>;

/** The blocking API of TypeScript 7. Of each pair of methods, 7.0 has the second. */
interface Api extends Partial<Record<'createSnapshot' | 'updateSnapshot', (changes: object) => Snapshot>> {
  parseConfigFile(path: string): Config;
  close(): void;
}

const LEFT_TO_THE_DISK = ['directoryExists', 'fileExists', 'getAccessibleEntries', 'realpath', 'stat'];

function loadNative({ directory, isEarly }: Install, read: Read): Compiler {
  const require = createRequire(join(directory, 'package.json'));
  const { API } = require(isEarly ? 'typescript/unstable/sync' : 'typescript/sync') as {
    API: new (options: object) => Api;
  };
  // To 7.0, `undefined` says that a file is left to the disk.
  const { useOS, noop }: Record<string, symbol | undefined> = isEarly
    ? {}
    : require('typescript/fs').serverFS;
  const fs = {
    ...Object.fromEntries(LEFT_TO_THE_DISK.map((name) => [name, useOS])),
    readFile: (fileName: string) => read(fileName) ?? useOS,
    writeFile: noop,
    removeFile: noop,
  };
  const api = new API({ cwd: process.cwd(), fs });
  return {
    readConfig: (path) => api.parseConfigFile(path),
    open(path) {
      const changes = { openProjects: [path] };
      return isEarly
        ? api.updateSnapshot?.(changes).getProject?.(path)
        : api.createSnapshot?.(changes).getConfiguredProject?.(path);
    },
    close: () => api.close(),
  };
}
