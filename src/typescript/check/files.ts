/** The files that TypeScript sees lowered. */
import type { Diagnostic } from '../../compiler/diagnostics.ts';
import { directivePattern } from '../../compiler/filter.ts';
import { OptionsError, type ResolvedOptions } from '../../compiler/options.ts';
import { lowerSource } from '../../emit/lower-source.ts';
import type { Lowering } from '../messages.ts';

export interface LoweredFile {
  source: string;
  /** Absent if the text is unchanged. */
  lowering?: Lowering;
  diagnostics: Diagnostic[];
}

/** By TypeScript's name for the file. */
export type LoweredFiles = Map<string, LoweredFile>;

export const scopeOf = (files: LoweredFiles) => [...files.keys()].map((fileName) => ({ fileName }));

export interface MapOptions {
  sourceMap?: boolean;
  inlineSourceMap?: boolean;
  declarationMap?: boolean;
  noEmit?: boolean;
  sourceRoot?: string;
  mapRoot?: string;
}

export const isScript = (fileName: string): boolean =>
  /\.([cm]?[jt]s|[jt]sx)$/.test(fileName) && !/\.d\.([cm]|[^/]+\.)?ts$/.test(fileName);

/** Gives nothing for a file that has no directives. */
export type Lower = (fileName: string, source: string) => LoweredFile | undefined;

/** `known` holds earlier results for the same options. */
export function createLower(
  options: ResolvedOptions,
  compilerOptions: MapOptions,
  known?: LoweredFiles,
): Lower {
  const pattern = directivePattern(options);
  return (fileName, source) => {
    if (!isScript(fileName) || !pattern.test(source)) return undefined;
    const earlier = known?.get(fileName);
    const file = earlier?.source === source ? earlier : lowerFile(fileName, source, options);
    if (file?.lowering) checkMapOptions(compilerOptions);
    return file;
  };
}

function lowerFile(fileName: string, source: string, options: ResolvedOptions): LoweredFile | undefined {
  const { emitted, compilation, diagnostics } = lowerSource(source, fileName, options);
  if (!emitted || !compilation) return diagnostics.length > 0 ? { source, diagnostics } : undefined;
  return {
    source,
    diagnostics,
    lowering: { ...emitted, source, generatedNames: compilation.generatedNames },
  };
}

/** With either root, a map no longer says which files it is of, so it could not be corrected. */
function checkMapOptions(options: MapOptions): void {
  if (options.noEmit || !(options.sourceMap || options.inlineSourceMap || options.declarationMap)) return;
  const name = (['sourceRoot', 'mapRoot'] as const).find((key) => options[key]);
  if (name) throw new OptionsError(`check cannot write maps with --${name} for files that have directives.`);
}
