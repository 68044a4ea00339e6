import { resolveOptions } from '../../../src/compiler/index.ts';
import { lowerSource } from '../../../src/transform.ts';
import type { Project } from '../share/project.ts';
import { format } from './format.ts';
import { toProgram } from './program.ts';
import { failure, type Output, type Result } from './result.ts';

function unchanged(code: string): Output {
  const end = code.length;
  return {
    code,
    segments: [{ generatedStart: 0, generatedEnd: end, sourceStart: 0, sourceEnd: end, isCopy: true }],
  };
}

export async function compile({ code, language, options }: Project): Promise<Result> {
  try {
    const { emitted, diagnostics: problems } = lowerSource(code, `App.${language}`, resolveOptions(options));
    if (problems.length > 0) return { problems };

    const output = emitted ?? unchanged(code);
    return {
      problems,
      program: toProgram(code, output, language),
      output: { ...output, formatted: await format(output.code, language) },
    };
  } catch (error) {
    return failure(`This code could not be compiled: ${error instanceof Error ? error.message : error}`);
  }
}
