/** Checks and emits one project, in the stages that tsc has. */
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { compilerWarnings, type Diagnostic, restore, withCompilerErrors } from '../diagnostics.ts';
import { correctMaps } from '../source-maps.ts';
import type { Config, NativeDiagnostic, OutputFile, Session } from './api.ts';
import { fromNative, toNative } from './convert.ts';
import { type OpenProgram, openProgram } from './program.ts';

export const STATUS = { ok: 0, outputsSkipped: 1, outputsGenerated: 2, referenceCycle: 4 } as const;

const CORE_TYPE = /'(Array|Boolean|(Callable|Newable)?Function|IArguments|Number|Object|RegExp|String)'/;

export interface Outcome {
  status: number;
  diagnostics: NativeDiagnostic[];
  inputs: string[];
  outputs: string[];
}

export async function checkProject(session: Session, config: Config): Promise<Outcome> {
  const { options } = config;
  const open = await openProgram(session, config);
  const { program, fileNames, files } = open;
  const scope = [...files.keys()].map((fileName) => ({ fileName }));
  const found = [...config.errors.map(fromNative), ...(await diagnose(session, config, open))];

  open.cache.save(files);

  let isSkipped = !!(options.listFilesOnly || (!options.noEmit && options.noEmitOnError && found.length > 0));
  const outputs: string[] = [];
  if (!isSkipped && !options.noEmit) {
    const { emitSkipped, diagnostics, outputFiles } = await program.emitToString();
    isSkipped = emitSkipped;
    found.push(...restore(diagnostics.map(fromNative), files));
    const order = new Map<string | undefined, number>(fileNames.map((name, index) => [name, index]));
    // As tsc lists them: by source, code before declarations, and a map before its file.
    const rank = ([path, { sourceFileName }]: [string, OutputFile]): number =>
      4 * (order.get(sourceFileName) ?? 0) +
      (/\.d\.[cm]?ts(\.map)?$/.test(path) ? 2 : 0) +
      (path.endsWith('.map') ? 0 : 1);
    for (const [path, { text }] of [...outputFiles].sort((a, b) => rank(a) - rank(b))) {
      write(path, correctMaps(path, text, files));
      outputs.push(path);
    }
    // It would vouch for outputs that are no longer those it was written with.
    const buildInfo = await session.api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });
    if (buildInfo) rmSync(buildInfo, { force: true });
  }

  const failure = isSkipped ? STATUS.outputsSkipped : STATUS.outputsGenerated;
  const all = [...found, ...compilerWarnings(scope, files)].map(toNative);
  return {
    status: found.length > 0 ? failure : STATUS.ok,
    diagnostics: session.native.sortAndDeduplicateDiagnostics(all),
    inputs: fileNames,
    outputs,
  };
}

/** Each stage runs only if those before it found nothing. */
async function diagnose(session: Session, config: Config, open: OpenProgram): Promise<Diagnostic[]> {
  const { options } = config;
  const { program, files } = open;
  const restored = (diagnostics: NativeDiagnostic[]) => restore(diagnostics.map(fromNative), files);

  const syntactic = await program.getSyntacticDiagnostics();
  if (syntactic.length > 0) return restored(syntactic);
  const ofProgram = await locateInConfig(session, config, open, await program.getProgramDiagnostics());
  if (options.listFilesOnly) return restored(ofProgram);
  // The API gives these only after the whole check, so those that tsc stops at are told by their names.
  const global = await program.getGlobalDiagnostics();
  const fatal = [...ofProgram, ...global.filter(({ text }) => CORE_TYPE.test(text))];
  if (fatal.length > 0) return restored(fatal);

  const scope = [...files.keys()].map((fileName) => ({ fileName }));
  const checked = [...global, ...(await program.getSemanticDiagnostics())];
  const semantic = withCompilerErrors(checked.map(fromNative), scope, files);
  const hasDeclarations = options.declaration || options.composite;
  if (semantic.length > 0 || !hasDeclarations || !(options.noEmit || options.noEmitOnError)) return semantic;
  return restored(await program.getDeclarationDiagnostics());
}

/** Only a program that is opened by its tsconfig.json has places in that file, but it takes no flags. */
async function locateInConfig(
  { api }: Session,
  { options: { configFilePath } }: Config,
  { fileSystem }: OpenProgram,
  diagnostics: NativeDiagnostic[],
): Promise<NativeDiagnostic[]> {
  if (!configFilePath || diagnostics.length === 0) return diagnostics;
  const snapshot = await api.createSnapshot({ openProjects: [configFilePath], fileSystem });
  const located =
    (await snapshot.getConfiguredProject(configFilePath)?.program.getProgramDiagnostics()) ?? [];
  return diagnostics.flatMap((diagnostic) => {
    const same = located.filter(({ text }) => text === diagnostic.text);
    return same.length > 0 ? same : diagnostic;
  });
}

/** An unchanged file keeps its time, so that whatever watches it stays quiet. */
function write(path: string, text: string): void {
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return;
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}
