/** Text in, text out: filter, parse, compile and emit. Every host that has text goes this way. It runs in a browser too. */
import type * as t from '@babel/types';
import {
  type Compilation,
  compile,
  type CompileSettings,
  type Diagnostic,
  mayHoldMisspelling,
  type ResolvedOptions,
  syntaxDiagnostic,
} from './compiler/index.ts';
import { throwFirstError } from './emit/errors.ts';
import { type EmittedText, emitText } from './emit/text/index.ts';
import { createSourceMap, type SourceMap } from './emit/text/source-map.ts';
import { isParseError, type ParseError, parseFile } from './syntax/parse.ts';

export interface LoweredSource {
  diagnostics: Diagnostic[];
  /** These two are absent if the source was not parsed, or does not parse. */
  ast?: t.File;
  compilation?: Compilation;
  /** Why it does not parse. The diagnostics say the same. */
  parseError?: ParseError;
  /** Absent if nothing changed. With errors, a best effort for editors. It is made when first read. */
  readonly emitted?: EmittedText;
}

export interface TransformResult {
  code: string;
  /** `null` if the code is unchanged. */
  map: SourceMap | null;
}

/** Parses the source in any case. Its faults come back as diagnostics; they are never thrown. */
export function lowerSource(
  source: string,
  filename: string | undefined,
  options: ResolvedOptions,
  settings?: CompileSettings,
): LoweredSource {
  let ast: t.File;
  try {
    ast = parseFile(source, filename);
  } catch (error) {
    if (!isParseError(error)) throw error;
    return { parseError: error, diagnostics: [syntaxDiagnostic(error, source, filename, options)] };
  }
  const compilation = compile(ast.program, options, filename, settings);
  return new Lowered(source, ast, compilation);
}

class Lowered implements LoweredSource {
  readonly ast: t.File;
  readonly compilation: Compilation;
  readonly diagnostics: Diagnostic[];
  readonly #source: string;
  #emitted: EmittedText | undefined;

  constructor(source: string, ast: t.File, compilation: Compilation) {
    this.#source = source;
    this.ast = ast;
    this.compilation = compilation;
    this.diagnostics = compilation.diagnostics;
  }

  get emitted(): EmittedText | undefined {
    if (this.compilation.edits.length === 0) return undefined;
    return (this.#emitted ??= emitText(this.#source, this.ast, this.compilation));
  }
}

/** As `lowerSource`, but a file whose text cannot hold a directive is not even parsed. */
export function lowerFile(
  source: string,
  filename: string | undefined,
  options: ResolvedOptions,
  settings?: CompileSettings,
): LoweredSource {
  if (options.pattern.test(source)) return lowerSource(source, filename, options, settings);
  const lowered = mayHoldMisspelling(source, options) && lowerSource(source, filename, options, settings);
  // With no directive in it, the file's syntax is for other tools to judge.
  return lowered && !lowered.parseError ? lowered : { diagnostics: [] };
}

/**
 * What a build needs of `lowerFile`: the code, and its map unless nothing will read that.
 * @throws CompileError
 */
export function transformWith(
  options: ResolvedOptions,
  code: string,
  filename: string | undefined,
  needsMap = true,
): TransformResult {
  const { emitted, diagnostics } = lowerFile(code, filename, options);
  throwFirstError(diagnostics, code, filename);
  if (!emitted) return { code, map: null };
  return {
    code: emitted.code,
    map: needsMap ? createSourceMap(code, filename ?? 'input.jsx', emitted) : null,
  };
}
