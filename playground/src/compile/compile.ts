import { resolveOptions } from '../../../src/compiler/index.ts';
import type { EmittedText } from '../../../src/emit/text/index.ts';
import { lowerSource } from '../../../src/transform.ts';
import type { Project } from '../share/project.ts';
import { format } from './format.ts';
import { languageOf } from './language.ts';
import { toProgram } from './program.ts';
import { failure, type Result } from './result.ts';

function unchanged(code: string): EmittedText {
  const end = code.length;
  return {
    code,
    segments: [{ generatedStart: 0, generatedEnd: end, sourceStart: 0, sourceEnd: end, isCopy: true }],
  };
}

export async function compile(project: Project): Promise<Result> {
  const { code, options } = project;
  try {
    const language = languageOf(project);
    const { emitted, diagnostics: problems } = lowerSource(code, `App.${language}`, resolveOptions(options));
    if (problems.length > 0) return { problems, language };

    const output = { ...(emitted ?? unchanged(code)), hasDirectives: !!emitted };
    return {
      problems,
      language,
      program: toProgram(code, output, language),
      output: { ...output, formatted: await format(output.code, language) },
    };
  } catch (error) {
    return failure(`This code could not be compiled: ${error instanceof Error ? error.message : error}`);
  }
}
