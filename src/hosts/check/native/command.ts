/** Reads tsc's command line. */
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UsageError } from '../../../node/errors.ts';
import { isFolder } from '../../../node/inputs.ts';
import { withSlashes } from '../../../node/slashes.ts';
import type { Api, CompilerOptions } from './api.ts';

export interface Command {
  isBuild: boolean;
  stopsOnErrors: boolean;
  /** Empty if files are named instead. */
  configPaths: string[];
  fileNames: string[];
  /** They win over a project's. */
  options: CompilerOptions;
  /** The flags that were given. */
  flags: Record<string, unknown>;
}

/** Flags that only TypeScript 7's own command line implements. Its API has no way to honour them. */
const REFUSED = [
  'diagnostics',
  'explainFiles',
  'extendedDiagnostics',
  'generateCpuProfile',
  'generateTrace',
  'locale',
  'pprofDir',
  'traceResolution',
];

const refuse = (flag: string): UsageError =>
  new UsageError(`check cannot take --${flag} on TypeScript 7. Leave it out, or use TypeScript 6.`);

/** The first of a command's flags that check would refuse. */
export const refusedFlagIn = (args: string[]): string | undefined =>
  args.find((each) =>
    [...REFUSED, 'dry', ...(isBuild(args) ? ['d'] : [])].some(
      (name) => each.toLowerCase().replace(/^--?/, '-') === `-${name.toLowerCase()}`,
    ),
  );

/** @throws UsageError */
export function checkSupported(options: CompilerOptions): void {
  const flag = REFUSED.find((name) => options[name]);
  if (flag) throw refuse(flag);
}

export const isBuild = (args: string[]): boolean => /^--?(b|build)$/i.test(args[0] ?? '');

export const configAt = (path: string): string =>
  withSlashes(resolve(path.endsWith('.json') ? path : join(path, 'tsconfig.json')));

const BUILD_FLAGS = new Map(
  Object.entries({
    verbose: 'verbose',
    v: 'verbose',
    dry: 'dry',
    d: 'dry',
    force: 'force',
    f: 'force',
    clean: 'clean',
    builders: 'builders',
    stopbuildonerrors: 'stopBuildOnErrors',
  }),
);

/** Takes out the flags of --build, which the API does not parse. */
function splitBuildFlags(args: string[]): { flags: Set<string>; rest: string[] } {
  const flags = new Set<string>();
  const rest: string[] = [];
  for (let index = 1; index < args.length; index++) {
    const argument = args[index] as string;
    const flag = BUILD_FLAGS.get(/^--?(.*)/.exec(argument)?.[1]?.toLowerCase() ?? '');
    if (!flag) {
      rest.push(argument);
      continue;
    }
    const value = /^(true|false|\d+)$/.test(args[index + 1] ?? '') ? args[++index] : 'true';
    if (value !== 'false') flags.add(flag);
  }
  return { flags, rest };
}

function findConfig(directory: string): string | undefined {
  if (existsSync(configAt(directory))) return configAt(directory);
  return dirname(directory) === directory ? undefined : findConfig(dirname(directory));
}

/**
 * Gives nothing if the command checks no source, so that tsc itself can answer it: --init, a wrong flag and the like.
 * @throws UsageError
 */
export async function parseCommand(api: Api, args: string[]): Promise<Command | undefined> {
  const { flags, rest } = isBuild(args) ? splitBuildFlags(args) : { flags: new Set<string>(), rest: args };
  const parsed = await api.parseCommandLine(rest);
  const { fileNames, errors, raw = {} } = parsed;
  // A flag whose value is null unsets the project's option.
  const unset = Object.keys(raw).filter((name) => raw[name] === null);
  const options: CompilerOptions = {
    ...parsed.options,
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
  };
  const isQuery = ['init', 'version', 'help', 'all', 'showConfig'].some((name) => options[name]);
  if (errors.length > 0 || isQuery || flags.has('clean')) return undefined;
  if (options.watch && options.listFilesOnly) return undefined;
  checkSupported(options);
  const valued = Object.keys(raw).find((name) => name !== 'project' && typeof raw[name] !== 'boolean');
  if (options.runExternalCode && valued)
    throw new UsageError(`check cannot take --${valued} beside --runExternalCode. Set it in tsconfig.json.`);
  const command = {
    isBuild: isBuild(args),
    stopsOnErrors: flags.has('stopBuildOnErrors'),
    fileNames: [],
    options,
    flags: raw,
  };

  if (command.isBuild) {
    // --verbose says why a project is built again, and here every one is.
    if (flags.has('dry')) throw refuse('dry');
    return { ...command, configPaths: (fileNames.length > 0 ? fileNames : ['.']).map(configAt) };
  }
  const { project } = options;
  if (project !== undefined) {
    const path = isFolder(project) ? `${project}/tsconfig.json` : project;
    return fileNames.length === 0 && existsSync(path) ? { ...command, configPaths: [path] } : undefined;
  }
  const found = findConfig(process.cwd());
  if (fileNames.length === 0) return found ? { ...command, configPaths: [found] } : undefined;
  return found && !options.ignoreConfig ? undefined : { ...command, configPaths: [], fileNames };
}
