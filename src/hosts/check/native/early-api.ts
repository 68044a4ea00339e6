/**
 * Gives TypeScript 7.0 the API of 7.1, as far as a check with no output needs it. 7.0 can only open a project by its
 * tsconfig.json and give its diagnostics. It reads no command line, formats no message and emits no file.
 */
import { relative, resolve } from 'node:path';
import { UsageError } from '../../../node/errors.ts';
import { withSlashes } from '../../../node/slashes.ts';
import { readLeniently } from '../../../node/source.ts';
import { CATEGORY } from '../../../typescript/messages.ts';
import { referencesIn } from '../../../typescript/options.ts';
import type { Answer, Api, CompilerOptions, Config, Native, NativeDiagnostic, Program } from './api.ts';
import { configWith } from '../../../typescript/config-text.ts';
import { locate } from './convert.ts';

type EarlyProgram = Omit<Program, 'emitToString'> & {
  getConfigFileParsingDiagnostics(): Promise<NativeDiagnostic[]>;
};
type ReadFile = (fileName: string) => string | undefined;

export type EarlyApi = new (options: { cwd: string; fs: { readFile: ReadFile } }) => {
  parseConfigFile(path: string): Promise<Pick<Config, 'fileNames' | 'options'>>;
  updateSnapshot(
    changes: object,
  ): Promise<{ getProject(path: string): { program: EarlyProgram } | undefined }>;
  close(): Promise<void>;
};

const needsLater = (what: string): UsageError =>
  new UsageError(`check cannot ${what} on TypeScript 7.0. Update it: npm install --save-dev typescript@^7.1`);

/** The switches that change what is checked, and those that only say how to run. */
const PROJECT_FLAGS = ['noEmit', 'skipLibCheck', 'strict', 'noUnusedLocals', 'noUnusedParameters'];
const RUN_FLAGS = ['pretty', 'watch', 'preserveWatchOutput', 'incremental', 'quiet'];
/** tsc itself answers these. */
const QUERIES = ['init', 'version', 'help', 'all', 'showConfig'];
const SHORT: Partial<Record<string, string>> = {
  p: 'project',
  w: 'watch',
  i: 'incremental',
  v: 'version',
  h: 'help',
};

function parseFlags(args: string[]): Config {
  const options: CompilerOptions = {};
  const fileNames: string[] = [];
  const rest = [...args];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    const written = /^--?(.*)/.exec(argument)?.[1]?.toLowerCase();
    if (written === undefined) {
      fileNames.push(argument);
      continue;
    }
    const known = ['project', ...PROJECT_FLAGS, ...RUN_FLAGS, ...QUERIES];
    const name = SHORT[written] ?? known.find((each) => each.toLowerCase() === written);
    if (name === undefined) throw needsLater(`take ${argument}`);
    if (name === 'project') options.project = withSlashes(resolve(rest.shift() ?? ''));
    else options[name] = /^(true|false)$/.test(rest[0] ?? '') ? rest.shift() === 'true' : true;
    if (QUERIES.includes(name)) break;
  }
  return { options, fileNames, errors: [] };
}

/** Adds the lines and columns. Those in a lowered file are replaced when its diagnostics are moved to the source. */
const located = async (diagnostics: Answer<NativeDiagnostic[]>): Promise<NativeDiagnostic[]> =>
  (await diagnostics).map((each) => {
    const { fileName, pos, end } = each;
    return fileName ? { ...each, ...locate({ fileName, text: readLeniently(fileName) }, pos, end) } : each;
  });

const chainOf = ({ text, messageChain = [] }: NativeDiagnostic, indent = '\n  '): string =>
  text + messageChain.map((next) => indent + chainOf(next, `${indent}  `)).join('');

function format(diagnostic: NativeDiagnostic): string {
  const { fileName, startPosition: at, category, code } = diagnostic;
  const place =
    fileName && at ? `${withSlashes(relative('.', fileName))}(${at.line + 1},${at.character + 1}): ` : '';
  return `${place}${category === CATEGORY.error ? 'error' : 'warning'} TS${code}: ${chainOf(diagnostic)}\n`;
}

function sortAndDeduplicateDiagnostics(diagnostics: NativeDiagnostic[]): NativeDiagnostic[] {
  const distinct = new Map(diagnostics.map((each) => [format(each), each]));
  return [...distinct.values()].sort(({ fileName: a = '', pos }, { fileName: b = '', pos: other }) =>
    a === b ? pos - other : a < b ? -1 : 1,
  );
}

export function adaptEarlyApi(Early: EarlyApi): Native {
  class API implements Api {
    readonly #api: InstanceType<EarlyApi>;
    readonly #configs = new Map<string, string>();

    constructor({ cwd, fs }: { cwd: string; fs: { readFile?: ReadFile } }) {
      const readFile: ReadFile = (fileName) => this.#configs.get(fileName) ?? fs.readFile?.(fileName);
      this.#api = new Early({ cwd, fs: { readFile } });
    }

    parseCommandLine = async (args: string[]): Promise<Config> => parseFlags(args);

    async parseConfigFile(path: string): Promise<Config> {
      const references = referencesIn(path).map((each) => ({ path: each }));
      const config = await this.#api.parseConfigFile(path);
      return { ...config, errors: [], projectReferences: references.length > 0 ? references : undefined };
    }

    async createProgram(fileNames: string[], options: CompilerOptions): Promise<Program> {
      const path = options.configFilePath;
      if (!path) throw needsLater('check files without a tsconfig.json');
      if (!options.noEmit && fileNames.length > 0)
        throw needsLater(`emit files, as ${path} asks without noEmit,`);
      const flags = Object.entries(options).filter(([name]) => PROJECT_FLAGS.includes(name));
      this.#configs.set(path, configWith(path, Object.fromEntries(flags)));
      const program = (await this.#api.updateSnapshot({ openProjects: [path] })).getProject(path)?.program;
      if (!program) throw new UsageError(`TypeScript cannot open ${path}.`);
      const ofConfig = await located(program.getConfigFileParsingDiagnostics());
      return {
        getSourceFileNames: () => program.getSourceFileNames(),
        getSyntacticDiagnostics: () => located(program.getSyntacticDiagnostics()),
        getProgramDiagnostics: async () => [...ofConfig, ...(await located(program.getProgramDiagnostics()))],
        getGlobalDiagnostics: () => located(program.getGlobalDiagnostics()),
        getSemanticDiagnostics: () => located(program.getSemanticDiagnostics()),
        getDeclarationDiagnostics: () => located(program.getDeclarationDiagnostics()),
        emitToString: async () => ({ emitSkipped: false, diagnostics: [], outputFiles: new Map() }),
      };
    }

    // Diagnostics have their places in tsconfig.json already, and no .tsbuildinfo goes stale when nothing is emitted.
    createSnapshot = async () => ({ getConfiguredProject: () => undefined });
    getTsBuildInfoEmitOutputFilePath = async () => undefined;

    close = (): Promise<void> => this.#api.close();
  }

  const formatDiagnostics = (diagnostics: NativeDiagnostic[]): string => diagnostics.map(format).join('');
  return {
    API,
    // TypeScript 7.0 has no `useOS`. It reads a file from the disk if our callback returns `undefined`.
    serverFS: {},
    sortAndDeduplicateDiagnostics,
    formatDiagnostics,
    formatDiagnosticsWithColorAndContext: formatDiagnostics,
  };
}
