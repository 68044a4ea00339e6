/** `check` on TypeScript 5.9 and 6: tsc itself runs, and is handed lowered text. */
import { dirname } from 'node:path';
import type ts from 'typescript';
import { OptionsError, resolveOptions } from '../../compiler/index.ts';
import { EXIT } from '../../node/errors.ts';
import { settingsToWatch } from '../../node/options/settings.ts';
import { readProjectOptions } from '../../typescript/options.ts';
import { markBuildInfo } from './build-info.ts';
import { optionsDiagnostic, restore, withCompilerErrors } from './diagnostics.ts';
import { createLower, type Lower, type LoweredFiles } from './files.ts';
import type { Install } from '../../typescript/install.ts';
import { correctMaps } from './source-maps.ts';
import { loadTsc, type Program } from './tsc.ts';

const FILE_CHANGED: ts.FileWatcherEventKind.Changed = 1;

export function check(install: Install, args: string[]): number {
  const tsc = loadTsc(install);
  const files: LoweredFiles = new Map();
  let lower: Lower | undefined;
  let emitting: Program;

  // tsc makes a new options object whenever it reads a tsconfig.json again.
  const projects = new WeakMap<ts.CompilerOptions, ReturnType<typeof readProjectOptions>>();
  const faults = new WeakMap<ts.CompilerOptions, string>();
  function projectOf(options: ts.CompilerOptions) {
    const project = projects.get(options) ?? orExit(() => readOrNote(options));
    projects.set(options, project);
    return project;
  }

  /** A watcher outlives a half-typed configuration. It reports that as an error of the project, until the file is mended. */
  function readOrNote(options: ts.CompilerOptions): ReturnType<typeof readProjectOptions> {
    try {
      return readProjectOptions(options.configFilePath as string);
    } catch (error) {
      if (!(error instanceof OptionsError) || !args.some((each) => /^--?(w|watch)$/i.test(each))) throw error;
      faults.set(options, error.message);
      return { options: resolveOptions(), files: [], fingerprint: error.message };
    }
  }
  const fingerprint = (options: ts.CompilerOptions): string => projectOf(options).fingerprint;

  tsc.wrap('createProgram', (original) => (first, second, ...rest) => {
    const options = Array.isArray(first) ? (second as ts.CompilerOptions) : first.options;
    lower = createLower(projectOf(options).options, options);
    emitting = original(first, second, ...rest);
    lower = undefined;
    return emitting;
  });

  const hasOtherOptions = (old: Program | undefined, options: ts.CompilerOptions): boolean =>
    !!old && fingerprint(old.getCompilerOptions()) !== fingerprint(options);

  tsc.wrap('shouldProgramCreateNewSourceFiles', (original) => (old, options) => {
    return original(old, options) || hasOtherOptions(old, options);
  });

  tsc.wrap('isProgramUptoDate', (original) => (old, rootNames, options, ...rest) => {
    return original(old, rootNames, options, ...rest) && !hasOtherOptions(old, options);
  });

  watchSettings(tsc.sys);

  tsc.wrap('createSourceFile', (original) => (fileName, text, ...rest) => {
    if (!lower) return original(fileName, text, ...rest);
    const file = orExit(() => lower?.(fileName, text));
    if (file) files.set(fileName, file);
    else files.delete(fileName);
    return original(fileName, file?.lowering?.code ?? text, ...rest);
  });

  // Positions are moved back to the source only when diagnostics are printed. The ones that tsc caches keep their
  // positions in the lowered text, because that is the text whose hash it stores with them.
  tsc.wrap('handleNoEmitOptions', (original) => (program, ...rest) => {
    return original(asWritten(program, files, faults.get(program.getCompilerOptions())), ...rest);
  });

  tsc.wrap('emitFilesAndReportErrors', (original) => (program, ...rest) => {
    emitting = program;
    return original(asWritten(program, files, faults.get(program.getCompilerOptions())), ...rest);
  });

  markBuildInfo(tsc, {
    fingerprint,
    current: () => ({
      options: emitting.getCompilerOptions(),
      hasCompilerErrors: withCompilerErrors([], emitting.getSourceFiles(), files).length > 0,
    }),
  });

  const { writeFile } = tsc.sys;
  tsc.sys.writeFile = (path, text, ...rest) => writeFile(path, correctMaps(path, text, files), ...rest);

  tsc.run(args);
  return EXIT.ok;
}

/** Under --watch, a change to a settings file is passed to tsc as a change to the tsconfig.json that it belongs to. */
function watchSettings(sys: ts.System): void {
  const { watchFile } = sys;
  if (!watchFile) return;
  sys.watchFile = (path, callback, ...rest) => {
    const mayBeConfig = path.endsWith('.json') && !/\/node_modules\/|\/package\.json$/.test(path);
    const notify = (): void => callback(path, FILE_CHANGED, new Date());
    const watchers = [
      watchFile(path, callback, ...rest),
      ...(mayBeConfig ? settingsToWatch(dirname(path)) : []).map((file) => watchFile(file, notify, ...rest)),
    ];
    return { close: () => watchers.forEach((watcher) => watcher.close()) };
  };
}

/** Wraps a program so that its diagnostics point into the files as the user wrote them. */
function asWritten(program: Program, files: LoweredFiles, fault?: string): Program {
  return {
    ...program,
    getOptionsDiagnostics: (...args) => [
      ...restore(program.getOptionsDiagnostics(...args), files),
      ...(fault ? [optionsDiagnostic(fault)] : []),
    ],
    getGlobalDiagnostics: (...args) => restore(program.getGlobalDiagnostics(...args), files),
    getSyntacticDiagnostics: (...args) => restore(program.getSyntacticDiagnostics(...args), files),
    getDeclarationDiagnostics: (...args) => restore(program.getDeclarationDiagnostics(...args), files),
    getSemanticDiagnostics(file, ...rest) {
      const scope = file ? [file] : program.getSourceFiles();
      return withCompilerErrors(program.getSemanticDiagnostics(file, ...rest), scope, files);
    },
    emit(...args) {
      const result = program.emit(...args);
      return { ...result, diagnostics: restore(result.diagnostics, files) };
    },
  };
}

/** Under --watch, tsc calls us from a timer, where nothing would catch the error. */
function orExit<T>(task: () => T): T {
  try {
    return task();
  } catch (error) {
    if (!(error instanceof OptionsError)) throw error;
    console.error(error.message);
    return process.exit(EXIT.usage);
  }
}
