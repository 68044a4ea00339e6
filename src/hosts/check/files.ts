/** The files that TypeScript sees lowered. */
import {
  type Diagnostic,
  mayHoldMisspelling,
  OptionsError,
  type ResolvedOptions,
} from '../../compiler/index.ts';
import type { Cache } from '../../node/cache.ts';
import { optionsFor } from '../../node/options/index.ts';
import { DEPENDENCY, isDeclarationFile, isScript } from '../../syntax/extensions.ts';
import { lowerFile } from '../../transform.ts';
import type { Lowering } from '../../typescript/messages.ts';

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

/** A lowered file as it is cached. The segments are JSON, as objects load slowly and only a type error needs them. */
interface PackedFile {
  diagnostics: Diagnostic[];
  lowering?: Omit<Lowering, 'source' | 'segments'> & { segments: string };
}

export function createLower(
  options: ResolvedOptions,
  compilerOptions: MapOptions,
  cache?: Cache<PackedFile>,
): Lower {
  return (fileName, source) => {
    if (!mayBeLowered(fileName)) return undefined;
    const own = optionsFor(options, fileName);
    if (!own.pattern.test(source) && (DEPENDENCY.test(fileName) || !mayHoldMisspelling(source, own)))
      return undefined;
    const lower = (given: ResolvedOptions): PackedFile => lowerForTypes(fileName, source, given);
    const { diagnostics, lowering } =
      cache && own === options ? cache.findOrMake(fileName, source, lower) : lower(own);
    if (!lowering) return diagnostics.length > 0 ? { source, diagnostics } : undefined;
    checkMapOptions(compilerOptions);
    return { source, diagnostics, lowering: unpack(lowering, source) };
  };
}

function lowerForTypes(fileName: string, source: string, options: ResolvedOptions): PackedFile {
  const { emitted, compilation, diagnostics } = lowerFile(source, fileName, options, { isForTypes: true });
  if (!emitted || !compilation) return { diagnostics };
  const { generatedNames } = compilation;
  const segments = JSON.stringify(emitted.segments);
  return { diagnostics, lowering: { code: emitted.code, segments, prefix: options.prefix, generatedNames } };
}

function unpack(packed: NonNullable<PackedFile['lowering']>, source: string): Lowering {
  let segments: Lowering['segments'] | undefined;
  return {
    ...packed,
    source,
    get segments() {
      return (segments ??= JSON.parse(packed.segments) as Lowering['segments']);
    },
  };
}

/** With either root, a map no longer says which files it is of, so it could not be corrected. */
function checkMapOptions(options: MapOptions): void {
  if (options.noEmit || !(options.sourceMap || options.inlineSourceMap || options.declarationMap)) return;
  const name = (['sourceRoot', 'mapRoot'] as const).find((key) => options[key]);
  if (name) throw new OptionsError(`check cannot write maps with --${name} for files that have directives.`);
}
