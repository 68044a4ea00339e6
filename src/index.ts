export type { Diagnostic } from './compiler/diagnostics.ts';
export type { DirectiveDefinition, Options } from './compiler/options.ts';
export type { CompileError } from './emit/errors.ts';
export type { SourceMap } from './emit/source-map.ts';
export { transform, type TransformOptions, type TransformResult } from './transform.ts';
