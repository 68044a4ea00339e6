/** Turns the compiler's output, which is still JSX, into a script for the preview. */
import { transform } from 'sucrase';
import { toSource } from '../../../src/emit/text/positions.ts';
import { firstIndex } from '../../../src/syntax/search.ts';
import type { Project } from '../share/project.ts';
import { guardLoops } from './guard-loops.ts';
import type { Output, Program } from './result.ts';

export function toProgram(source: string, output: Output, language: Project['language']): Program {
  // Sucrase keeps every line where it is, and so do the guards.
  const { code } = transform(output.code, {
    transforms: ['jsx', 'imports', language === 'tsx' ? 'typescript' : 'flow'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  });
  return { script: guardLoops(code), lines: sourceLines(source, output) };
}

function sourceLines(source: string, { code, segments }: Output): number[] {
  const breaks = Array.from(source.matchAll(/\n/g), ({ index }) => index);
  return Array.from(code.matchAll(/(?<=^|\n)[ \t]*/g), ({ index, 0: indent }) => {
    const offset = index + indent.length;
    const { start } = toSource(segments, { start: offset, end: offset });
    return firstIndex(breaks.length, (at) => (breaks[at] as number) >= start) + 1;
  });
}
