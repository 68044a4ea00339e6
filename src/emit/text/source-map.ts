import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { lineAt, lineStarts } from '../../syntax/lines.ts';
import type { EmittedText } from './index.ts';

/** A version 3 source map. */
export interface SourceMap {
  version: 3;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

const isWordCharacter = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  (code >= 48 && code <= 57) ||
  code === 95 ||
  code === 36 ||
  code > 127;

/** Maps every token of copied text, so that a stack trace gets its column too. */
export function createSourceMap(
  source: string,
  filename: string,
  { code, segments }: EmittedText,
): SourceMap {
  const sourceLines = lineStarts(source);
  const generatedLines = lineStarts(code);
  const mappings = generatedLines.map((): SourceMapSegment[] => []);
  let generatedLine = 0;
  let sourceLine = 0;

  function map(generated: number, original: number): void {
    while (generated >= (generatedLines[generatedLine + 1] ?? Infinity)) generatedLine++;
    while (original >= (sourceLines[sourceLine + 1] ?? Infinity)) sourceLine++;
    const column = generated - (generatedLines[generatedLine] as number);
    mappings[generatedLine]?.push([column, 0, sourceLine, original - (sourceLines[sourceLine] as number)]);
  }

  for (const { generatedStart, sourceStart, sourceEnd, isCopy } of segments) {
    sourceLine = lineAt(sourceLines, sourceStart);
    map(generatedStart, sourceStart);
    if (!isCopy) continue;
    let wasInWord = isWordCharacter(source.charCodeAt(sourceStart));
    for (let offset = sourceStart + 1; offset < sourceEnd; offset++) {
      const character = source.charCodeAt(offset);
      const isInWord = isWordCharacter(character);
      if (isInWord ? !wasInWord : character > 32) map(generatedStart + offset - sourceStart, offset);
      wasInWord = isInWord;
    }
  }
  return {
    version: 3,
    sources: [filename],
    sourcesContent: [source],
    names: [],
    mappings: encode(mappings),
  };
}
