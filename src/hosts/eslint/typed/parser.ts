/**
 * Wraps typescript-eslint's parser. Rules get the text as written, with the types of the lowered text, so no message,
 * fix or disable comment needs mapping, and no rule sees generated code.
 */
import type { Linter } from 'eslint';
import type { Options, ResolvedOptions } from '../../../compiler/index.ts';
import { VERSION } from '../../../node/version.ts';
import { projectOptionsOf } from '../analysis/index.ts';
import { loweredText, withLoweredFiles } from './files.ts';
import { graftTypes, sourceFileOf, untyped } from './graft.ts';
import { loadToolchain, type ParseResult, type ParserOptions } from './toolchain.ts';

/** The fingerprint of the options under which the parser's cached programs read their files. */
let cachedFor: string | undefined;

export function createParser(given: Options): Linter.Parser {
  function parseForESLint(source: string, parserOptions: ParserOptions = {}): ParseResult {
    const { parser } = loadToolchain();
    const { project, projectService, programs } = parserOptions;
    // Programs that the user made hold the text as written.
    if (programs || !(project || projectService)) return parser.parseForESLint(source, parserOptions);

    const { options, fingerprint } = projectOptionsOf(
      given,
      process.cwd(),
      parserOptions.filePath ?? 'input.tsx',
    );
    if (cachedFor && cachedFor !== fingerprint) parser.clearCaches();
    cachedFor = fingerprint;
    const result = parseWithTypes(source, parserOptions, options);
    Object.assign(result.services, { jsxDirectivesOptions: given });
    return result;
  }

  return {
    meta: { name: 'jsx-directives/typescript-parser', version: VERSION },
    parseForESLint,
  } as unknown as Linter.Parser;
}

function parseWithTypes(source: string, parserOptions: ParserOptions, options: ResolvedOptions): ParseResult {
  const { parser, typescript } = loadToolchain();
  const emitted = loweredText(source, parserOptions.filePath ?? '', options);
  const code = emitted?.code ?? source;
  let lowered: ParseResult;
  try {
    lowered = withLoweredFiles(typescript.sys, options, () => parser.parseForESLint(code, parserOptions));
  } catch (error) {
    // If the fault is in the syntax, this throws it at its place in the source.
    if (emitted) parser.parseForESLint(source, untyped(parserOptions));
    throw error;
  }

  const { fileName, text } = sourceFileOf(lowered);
  if (text === source) return lowered;
  // Outside an editor, the parser reads the file from disk and ignores the text that we pass. The two can differ, as
  // ESLint turns a `#!` line into a comment, so we lower the text that was really used.
  const used =
    text === code ? emitted : loweredText(typescript.sys.readFile(fileName) ?? '', fileName, options);
  return used ? graftTypes(source, parserOptions, lowered, used.segments) : lowered;
}
