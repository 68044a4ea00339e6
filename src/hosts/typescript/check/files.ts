/** The files that TypeScript sees lowered. */
import { type Diagnostic, OptionsError, type ResolvedOptions } from '../../../compiler/index.ts';
import { isDeclarationFile, isScript } from '../../../syntax/extensions.ts';
import { lowerFile } from '../../../transform.ts';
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

export const mayBeLowered = (fileName: string): boolean => isScript(fileName) && !isDeclarationFile(fileName);

/** Gives nothing for a file that has no directives. */
export type Lower = (fileName: string, source: string) => LoweredFile | undefined;

/** `known` holds earlier results for the same options. */
export function createLower(
  options: ResolvedOptions,
  compilerOptions: MapOptions,
  known?: LoweredFiles,
): Lower {
  return (fileName, source) => {
    if (!mayBeLowered(fileName)) return undefined;
    const earlier = known?.get(fileName);
    const file = earlier?.source === source ? earlier : lowerForTypes(fileName, source, options);
    if (file?.lowering) checkMapOptions(compilerOptions);
    return file;
  };
}

function lowerForTypes(fileName: string, source: string, options: ResolvedOptions): LoweredFile | undefined {
  const { emitted, compilation, diagnostics } = lowerFile(source, fileName, options, { isForTypes: true });
  if (!emitted || !compilation) return diagnostics.length > 0 ? { source, diagnostics } : undefined;
  return {
    source,
    diagnostics,
    lowering: { ...emitted, source, prefix: options.prefix, generatedNames: compilation.generatedNames },
  };
}

/** With either root, a map no longer says which files it is of, so it could not be corrected. */
function checkMapOptions(options: MapOptions): void {
  if (options.noEmit || !(options.sourceMap || options.inlineSourceMap || options.declarationMap)) return;
  const name = (['sourceRoot', 'mapRoot'] as const).find((key) => options[key]);
  if (name) throw new OptionsError(`check cannot write maps with --${name} for files that have directives.`);
}
