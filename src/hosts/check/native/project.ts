/** Checks and emits one project, in the stages that tsc has. */
import { rmSync } from 'node:fs';
import { configWith } from '../../../typescript/config-text.ts';
import { type Diagnostic, restore, withCompilerErrors } from '../diagnostics.ts';
import { type LoweredFiles, scopeOf } from '../files.ts';
import type { Api, CompilerOptions, Config, NativeDiagnostic, Program, Session } from './api.ts';
import { fromNative, toNative } from './convert.ts';
import { writeOutputs } from './outputs.ts';
import { checkQuickly } from './quick.ts';
import { serveSources } from './sources.ts';

export const STATUS = { ok: 0, outputsSkipped: 1, outputsGenerated: 2, referenceCycle: 4 } as const;

const CORE_TYPE = /'(Array|Boolean|(Callable|Newable)?Function|IArguments|Number|Object|RegExp|String)'/;

const COMMAND_ONLY = /^(project|runExternalCode|watch|listFilesOnly|ignoreConfig)$/;

export interface Outcome {
  status: number;
  diagnostics: NativeDiagnostic[];
  inputs: string[];
  outputs: string[];
}

export async function checkProject(session: Session, config: Config): Promise<Outcome> {
  const { api, native } = session;
  const { options } = config;
  const sources = serveSources(session, options);
  const { files } = sources;

  function conclude(
    found: Diagnostic[],
    isSkipped: boolean,
    inputs: string[],
    outputs: string[] = [],
  ): Outcome {
    const failure = isSkipped ? STATUS.outputsSkipped : STATUS.outputsGenerated;
    const diagnostics = native.sortAndDeduplicateDiagnostics(found.map(toNative));
    return { status: found.length > 0 ? failure : STATUS.ok, diagnostics, inputs, outputs };
  }

  const quick = await checkQuickly(session, config, sources);
  if (quick) return conclude(quick, false, [...sources.inputs]);

  const program = await openProgram(session, config);
  sources.finish();
  const inputs = await program.getSourceFileNames();
  const found = [...config.errors.map(fromNative), ...(await diagnose(api, options, program, files))];
  if (options.noEmit || options.listFilesOnly) return conclude(found, !!options.listFilesOnly, inputs);
  if (options.noEmitOnError && found.length > 0) return conclude(found, true, inputs);

  const { emitSkipped, diagnostics, outputFiles } = await program.emitToString();
  const outputs = writeOutputs(outputFiles, inputs, files);
  // An old .tsbuildinfo would tell tsc that the outputs are up to date, although we have just replaced them.
  const buildInfo = await api.getTsBuildInfoEmitOutputFilePath({ ...options, incremental: true });
  if (buildInfo) rmSync(buildInfo, { force: true });
  return conclude([...found, ...restore(diagnostics.map(fromNative), files)], emitSkipped, inputs, outputs);
}

// The API would read a referenced project's sources, as an editor does; tsc reads its declarations.
// We decide which errors stop the output, as some of TypeScript's are dropped, and the compiler has its own.
const AS_TSC = { disableSourceOfProjectReferenceRedirect: true, noEmitOnError: false };

async function openProgram(session: Session, config: Config): Promise<Program> {
  const { api, read } = session;
  const { options, fileNames, projectReferences } = config;
  const { configFilePath: path, runExternalCode } = options;
  if (!path || !runExternalCode)
    return api.createProgram(fileNames, { ...options, ...AS_TSC }, { projectReferences });

  // Only a project that is opened by its tsconfig.json has content mappers, so the flags go into that text.
  const flags = Object.entries(config.flags ?? {}).filter(([name]) => !COMMAND_ONLY.test(name));
  const text = configWith(path, { ...Object.fromEntries(flags), ...AS_TSC });
  session.read = (fileName) => (fileName === path ? text : read?.(fileName));
  const snapshot = await api.createSnapshot({ openProjects: [path] });
  return snapshot.getConfiguredProject(path)?.program as Program;
}

/** Each stage runs only if those before it found nothing. */
async function diagnose(
  api: Api,
  options: CompilerOptions,
  program: Program,
  files: LoweredFiles,
): Promise<Diagnostic[]> {
  const restored = (diagnostics: NativeDiagnostic[]) => restore(diagnostics.map(fromNative), files);

  const syntactic = await program.getSyntacticDiagnostics();
  if (syntactic.length > 0) return restored(syntactic);
  const ofProgram = await locateInConfig(api, options, await program.getProgramDiagnostics());
  if (options.listFilesOnly) return restored(ofProgram);
  // tsc stops early if a core type such as `Array` is missing. The API mixes those errors with other global ones, so we
  // pick them out by the type's name.
  const global = await program.getGlobalDiagnostics();
  const fatal = [...ofProgram, ...global.filter(({ text }) => CORE_TYPE.test(text))];
  if (fatal.length > 0) return restored(fatal);

  const checked = [...global, ...(await program.getSemanticDiagnostics())];
  const semantic = withCompilerErrors(checked.map(fromNative), scopeOf(files), files);
  const hasDeclarations = options.declaration || options.composite;
  if (semantic.length > 0 || !hasDeclarations || !(options.noEmit || options.noEmitOnError)) return semantic;
  return [...semantic, ...restored(await program.getDeclarationDiagnostics())];
}

/**
 * Adds the line in tsconfig.json to errors about options. Only a program that was opened by that file knows the lines.
 * Such a program takes no command-line flags, so we open one just for this.
 */
async function locateInConfig(
  api: Api,
  { configFilePath }: CompilerOptions,
  diagnostics: NativeDiagnostic[],
): Promise<NativeDiagnostic[]> {
  if (!configFilePath || diagnostics.length === 0) return diagnostics;
  const snapshot = await api.createSnapshot({ openProjects: [configFilePath] });
  const located =
    (await snapshot.getConfiguredProject(configFilePath)?.program.getProgramDiagnostics()) ?? [];
  return diagnostics.flatMap((diagnostic) => {
    const same = located.filter(({ text }) => text === diagnostic.text);
    return same.length > 0 ? same : diagnostic;
  });
}
