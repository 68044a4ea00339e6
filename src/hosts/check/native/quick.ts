/**
 * The usual case, a check with no output. The API checks a program on one core, but a build on several, as tsc does.
 * A build gives no file list, takes in references and words some faults its own way, so it does not suit every case.
 */
import { configWith } from '../../../typescript/config-text.ts';
import { type Diagnostic, withCompilerErrors } from '../diagnostics.ts';
import { scopeOf } from '../files.ts';
import type { Config, Session } from './api.ts';
import { fromNative } from './convert.ts';
import type { Sources } from './sources.ts';

const UNSUITED = ['declaration', 'composite', 'listFiles', 'listFilesOnly'];
/** A build reads tsconfig.json for itself, and ignores overrides. */
const SUITED_FLAGS = ['project', 'noEmit', 'incremental', 'pretty', 'quiet', 'watch', 'preserveWatchOutput'];

/** Gives nothing if the project needs the full check. */
export async function checkQuickly(
  session: Session,
  config: Config,
  sources: Sources,
): Promise<Diagnostic[] | undefined> {
  const { api, read } = session;
  const { options, errors, projectReferences = [], flags = {} } = config;
  const { configFilePath, noEmit } = options;
  if (!configFilePath || !noEmit || errors.length > 0 || projectReferences.length > 0) return undefined;
  if (!api.createBuildOrchestrator || UNSUITED.some((name) => options[name])) return undefined;
  if (!Object.keys(flags).every((name) => SUITED_FLAGS.includes(name))) return undefined;

  // The build gets no .tsbuildinfo to start from. With one, TypeScript misses a change in the types of JSX.
  const text = configWith(configFilePath, {
    noEmit: true,
    tsBuildInfoFile: `${configFilePath}.none.tsbuildinfo`,
    incremental: true,
  });
  session.read = (fileName) => (fileName === configFilePath ? text : read?.(fileName));
  const build = await api.createBuildOrchestrator([configFilePath], {});
  const { diagnostics = [] } = await build.build();
  session.read = read;
  sources.finish();

  const { files, inputs } = sources;
  // A build that took the project to be up to date has checked nothing.
  if (!config.fileNames.every((fileName) => inputs.has(fileName))) return undefined;
  const isUnparsed = [...files.values()].some((file) => file.diagnostics[0]?.code === 'syntax-error');
  if (isUnparsed || diagnostics.some(({ fileName }) => !fileName || fileName.endsWith('.json')))
    return undefined;
  return withCompilerErrors(diagnostics.map(fromNative), scopeOf(files), files);
}
