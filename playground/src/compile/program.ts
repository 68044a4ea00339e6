/** Turns the compiler's output, which is still JSX, into a script for the preview. */
import { transform } from 'sucrase';
import { toSource } from '../../../src/emit/text/positions.ts';
import { parseFile } from '../../../src/syntax/parse.ts';
import { editText } from '../../../src/syntax/ranges.ts';
import { firstIndex } from '../../../src/syntax/search.ts';
import { ASSET, MODULE_NAMES } from '../frame/protocol.ts';
import type { Project } from '../share/project.ts';
import type { Output, Program } from './result.ts';
import { findRoot } from './root-component.ts';
import { scriptEdits } from './script-edits.ts';

export function toProgram(source: string, output: Output, language: Project['language']): Program {
  const { program } = parseFile(output.code, `App.${language}`);
  const { name, takesProps } = findRoot(program);
  const module =
    editText(output.code, scriptEdits(program)) + (name ? `\n;exports.default ??= ${name};` : '');
  // Sucrase keeps every line where it is.
  const { code: script } = transform(module, {
    transforms: ['jsx', 'imports', language === 'tsx' ? 'typescript' : 'flow'],
    jsxRuntime: 'automatic',
    production: true,
    disableESTransforms: true,
  });
  // An import that only types use is gone from the script.
  const missing = program.body
    .flatMap((node) => ('source' in node && node.source?.value) || [])
    .filter((from) => script.includes(`require('${from}')`) && !ASSET.test(from))
    .filter((from) => !MODULE_NAMES.some((known) => known === from));
  return { script, lines: sourceLines(source, output), missing: [...new Set(missing)], takesProps };
}

function sourceLines(source: string, { code, segments }: Output): number[] {
  const breaks = Array.from(source.matchAll(/\n/g), ({ index }) => index);
  return Array.from(code.matchAll(/(?<=^|\n)[ \t]*/g), ({ index, 0: indent }) => {
    const offset = index + indent.length;
    const { start } = toSource(segments, { start: offset, end: offset });
    return firstIndex(breaks.length, (at) => (breaks[at] as number) >= start) + 1;
  });
}
