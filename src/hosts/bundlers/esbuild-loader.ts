/** Loads files for esbuild. It keeps the user's `loader` option, and shows each error with its line of source. */
import { readFile } from 'node:fs/promises';
import type { OnLoadResult, PartialMessage, PluginBuild } from 'esbuild';
import { type Diagnostic, OptionsError } from '../../compiler/index.ts';
import { CompileError } from '../../emit/errors.ts';
import { withInlineMap } from '../../node/compile.ts';
import { settingsToWatch } from '../../node/options/settings.ts';
import { SCRIPT } from './files.ts';
import { guardEsbuild } from './leftovers.ts';
import type { Build } from './build.ts';

export function addLoader(build: PluginBuild, project: Build): void {
  const compiled = new Set<string>();
  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path, suffix, with: attributes }) => {
    // An import with a type asks for the file's text or bytes.
    if (attributes?.type || !project.fileOf(path + suffix)) return;
    compiled.add(path);
    const watchFiles = settingsToWatch(project.root);
    try {
      return { ...load(project, await readFile(path, 'utf8'), path), watchFiles };
    } catch (error) {
      if (!(error instanceof OptionsError)) throw error;
      return { errors: [{ text: error.message }], watchFiles };
    }
  });
  guardEsbuild(build, project, compiled);
}

function load(project: Build, source: string, file: string): OnLoadResult | undefined {
  try {
    const result = project.transform(source, file);
    return result.map ? { contents: withInlineMap(result), loader: 'default' } : undefined;
  } catch (error) {
    if (!(error instanceof CompileError)) throw error;
    return { errors: error.diagnostics.map((each) => toMessage(each, source, file)) };
  }
}

/** esbuild counts columns in bytes. */
function toMessage(
  { message, code, loc, start, end }: Diagnostic,
  source: string,
  file: string,
): PartialMessage {
  const before = source.slice(start - loc.column, start);
  const rest = /.*/.exec(source.slice(start))?.[0] ?? '';
  return {
    text: `${message} [${code}]`,
    location: {
      file,
      line: loc.line,
      column: Buffer.byteLength(before),
      length: Buffer.byteLength(rest.slice(0, end - start)),
      lineText: before + rest,
    },
  };
}
