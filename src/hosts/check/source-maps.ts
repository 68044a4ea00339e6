/** Makes the maps that TypeScript emits lead to the files as written. */
import { dirname, isAbsolute, resolve } from 'node:path';
import { decode, encode } from '@jridgewell/sourcemap-codec';
import { toSource } from '../../emit/text/positions.ts';
import { withSlashes } from '../../node/slashes.ts';
import { lineAt, lineStarts } from '../../syntax/lines.ts';
import type { Lowering } from '../../typescript/messages.ts';
import type { LoweredFiles } from './files.ts';

interface EmittedMap {
  sources: string[];
  sourcesContent?: (string | null)[];
  mappings: string;
}

const INLINE_MAP = /(?<=\n\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

/** The text to write for any output file. */
export function correctMaps(path: string, text: string, files: LoweredFiles): string {
  if (files.size === 0) return text;
  if (path.endsWith('.map')) return correct(text, path, files);
  return text.replace(INLINE_MAP, (data) =>
    Buffer.from(correct(Buffer.from(data, 'base64').toString(), path, files)).toString('base64'),
  );
}

function correct(json: string, path: string, files: LoweredFiles): string {
  const map = JSON.parse(json) as EmittedMap;
  const lowerings = map.sources.map((source) => loweringAt(resolve(dirname(path), source), files));
  if (!lowerings.some(Boolean)) return json;

  const movers = lowerings.map((lowering) => lowering && createMover(lowering));
  const lines = decode(map.mappings);
  for (const segment of lines.flat()) {
    if (segment.length === 1) continue;
    const move = movers[segment[1]];
    if (move) [segment[2], segment[3]] = move(segment[2], segment[3]);
  }
  const sourcesContent = map.sourcesContent?.map((content, index) => lowerings[index]?.source ?? content);
  return JSON.stringify({ ...map, mappings: encode(lines), sourcesContent });
}

/** TypeScript 5 and 6 keep a relative name from the command line as it was typed. */
function loweringAt(path: string, files: LoweredFiles): Lowering | undefined {
  const exact = files.get(withSlashes(path));
  return (exact ?? [...files].find(([name]) => !isAbsolute(name) && resolve(name) === path)?.[1])?.lowering;
}

function createMover({ code, source, segments }: Lowering) {
  const loweredLines = lineStarts(code);
  const sourceLines = lineStarts(source);
  return (line: number, column: number): [line: number, column: number] => {
    const offset = (loweredLines[line] ?? code.length) + column;
    const { start } = toSource(segments, { start: offset, end: offset });
    const sourceLine = lineAt(sourceLines, start);
    return [sourceLine, start - (sourceLines[sourceLine] as number)];
  };
}
