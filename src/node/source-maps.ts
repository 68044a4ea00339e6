/** Source maps, for hosts that run before or after another transform. */
import { SourceMap as MapReader, type SourceMapPayload } from 'node:module';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import type { Diagnostic } from '../compiler/index.ts';
import { CompileError } from '../emit/errors.ts';
import { lineStarts } from '../syntax/lines.ts';

/** Tools pass a map as an object or as JSON. */
export type AnyMap = object | string;

const parse = (map: AnyMap): object => (typeof map === 'string' ? (JSON.parse(map) as object) : map);

export const dataUrl = (map: object): string =>
  `data:application/json;charset=utf-8;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;

/**
 * Joins the maps of two transforms that ran one after the other. The first source of `later` is taken to be the output
 * of `earlier`. Any further sources are helpers that the later tool added.
 */
export function chainMaps(later: AnyMap, earlier: AnyMap): object {
  const pending = [earlier as SourceMapInput];
  const map = remapping(later as SourceMapInput, (_, context) => {
    const input = pending.pop();
    // Without this, the source paths in `earlier` would be resolved against the file between the two steps.
    if (input) context.source = '';
    return input;
  });
  return { ...map };
}

/**
 * Moves a diagnostic back through an earlier tool's map, and returns it with the original text. Returns nothing if the
 * map does not cover its line.
 */
function trace(diagnostic: Diagnostic, map: AnyMap): { diagnostic: Diagnostic; source: string } | undefined {
  const payload = parse(map) as SourceMapPayload;
  const { line, column } = diagnostic.loc;
  const entry = new MapReader(payload).findEntry(line - 1, column);
  if (!('originalLine' in entry) || entry.generatedLine !== line - 1) return undefined;
  const source = payload.sourcesContent?.[payload.sources.indexOf(entry.originalSource)] ?? '';
  const loc = {
    line: entry.originalLine + 1,
    column: entry.originalColumn + column - entry.generatedColumn,
  };
  const start = (lineStarts(source)[entry.originalLine] ?? 0) + loc.column;
  return {
    diagnostic: { ...diagnostic, loc, start, end: start + diagnostic.end - diagnostic.start },
    source,
  };
}

const traceDiagnostic = (diagnostic: Diagnostic, map: AnyMap): Diagnostic =>
  trace(diagnostic, map)?.diagnostic ?? diagnostic;

export function traceError(error: CompileError, map: AnyMap, filename: string): CompileError {
  const [first] = error.diagnostics;
  const traced = first && trace(first, map);
  if (!traced) return error;
  const diagnostics = error.diagnostics.map((diagnostic) => traceDiagnostic(diagnostic, map));
  return new CompileError(traced.diagnostic, diagnostics, traced.source, filename);
}
