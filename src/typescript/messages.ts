/** Rids TypeScript's diagnostics of what only the lowered text has. Positions stay those of the lowered text. */
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import {
  type Diagnostic as CompilerDiagnostic,
  type TypeErrorSite,
  explainTypeError,
  readTypeError,
  withoutRuntimeTypes,
} from '../compiler/index.ts';
import type { EmittedText } from '../emit/text/index.ts';
import { type SourceSpan, toGenerated, toSource } from '../emit/text/positions.ts';
import { withSlashes } from '../node/slashes.ts';
import { contains } from '../syntax/ranges.ts';

export interface Lowering extends EmittedText {
  source: string;
  prefix: string;
  generatedNames: ReadonlySet<string>;
}

export interface MessageChain {
  messageText: string;
  code: number;
  next?: MessageChain[];
}

/** What we need of a `ts.Diagnostic`. */
export interface TypeDiagnostic {
  file: { fileName: string } | undefined;
  start: number | undefined;
  length: number | undefined;
  code: number;
  category: number;
  messageText: string | MessageChain;
  relatedInformation?: TypeDiagnostic[];
}

/** Tools that read tsc's output expect a number, so the compiler's diagnostics share one that TypeScript does not use. */
export const COMPILER_CODE = 99000;

export const CATEGORY = { warning: 0, error: 1 } as const;

export const compilerMessage = ({ message, code }: CompilerDiagnostic): string => `${message} [${code}]`;

export const UNUSED = new Set([6133, 6138, 6192, 6196, 6198, 6199, 6205]);
const IMPLICIT_ANY_PARAMETER = new Set([7006, 7019, 7044]);
/** Each code that suggests a name in scope, and the code of the same message without a suggestion. */
const WITHOUT_SUGGESTION = new Map([
  [2552, 2304],
  [2570, 2304],
  [2833, 2503],
]);
const PARAMETERS_DIFFER = 2328;
const ARGUMENT_COUNT = 2554;
/** Enough of the code around an error to hold a helper's name. */
const CONTEXT = 60;

/** Takes all the diagnostics of one lowered file at once, since some repeat or refute others. */
export function cleanDiagnostics<D extends TypeDiagnostic>(
  diagnostics: readonly D[],
  lowering: Lowering,
): D[] {
  const groups = Object.create(null) as Record<string, D[]>;
  const keyOf = (diagnostic: D): string => {
    const { start, end } = spanOf(diagnostic, lowering);
    return `${diagnostic.code} ${start} ${end}`;
  };
  for (const diagnostic of diagnostics) (groups[keyOf(diagnostic)] ??= []).push(diagnostic);

  const explanations = new Map(
    diagnostics.map((each) => [each, explainTypeError(siteOf(each, lowering), lowering.prefix)]),
  );
  const placeOf = (diagnostic: D): number => spanOf(diagnostic, lowering).start;
  const badWrites = diagnostics.filter((each) => explanations.get(each)?.direction === 'write').map(placeOf);

  const seen = new Set<string>();
  return withCompilerWords(diagnostics, lowering).flatMap((diagnostic) => {
    if (diagnostic.start === undefined || diagnostic.code === COMPILER_CODE) return diagnostic;
    const key = keyOf(diagnostic);
    if (isNoise(diagnostic, groups[key] as D[], lowering)) return [];
    const explanation = explanations.get(diagnostic);
    if (explanation?.direction === 'read' && badWrites.includes(placeOf(diagnostic))) return [];
    const cleaned = reword(
      explanation ? { ...diagnostic, messageText: explanation.text } : diagnostic,
      lowering,
    );
    const identity = key + JSON.stringify(cleaned.messageText);
    if (seen.has(identity)) return [];
    seen.add(identity);
    return cleaned;
  });
}

/**
 * Some type errors are there only to carry a diagnostic of the compiler's. One of those takes the place of the other
 * errors in its directive.
 */
function withCompilerWords<D extends TypeDiagnostic>(
  diagnostics: readonly D[],
  lowering: Lowering,
): readonly D[] {
  return diagnostics.reduce((all, carrier) => {
    const meant = readTypeError(siteOf(carrier, lowering), lowering.prefix);
    if (!meant || !isGenerated(carrier, lowering)) return all;
    const directive = spanOf(carrier, lowering);
    const others = all.filter(
      (each) => !isGenerated(each, lowering) || !contains(directive, spanOf(each, lowering)),
    );
    return [
      ...others,
      {
        ...carrier,
        code: COMPILER_CODE,
        messageText: compilerMessage(meant),
        relatedInformation: undefined,
      },
    ];
  }, diagnostics);
}

const spanOf = ({ start = 0, length = 0 }: TypeDiagnostic, { segments }: Lowering): SourceSpan =>
  toSource(segments, { start, end: start + length });

const isGenerated = ({ start = 0 }: Pick<TypeDiagnostic, 'start'>, { segments }: Lowering): boolean =>
  !toSource(segments, { start, end: start }).isExact;

const linesOf = (message: string | MessageChain): string[] =>
  typeof message === 'string'
    ? message.split('\n').map((line) => line.trim())
    : [message.messageText, ...(message.next ?? []).flatMap(linesOf)];

function siteOf(diagnostic: TypeDiagnostic, lowering: Lowering): TypeErrorSite {
  const { start = 0, length = 0, messageText } = diagnostic;
  const { source, code } = lowering;
  const end = start + length;
  const span = spanOf(diagnostic, lowering);
  const generated = (at: number, text: string): string => (isGenerated({ start: at }, lowering) ? text : '');
  return {
    lines: linesOf(messageText),
    written: source.slice(span.start, span.end),
    isGenerated: isGenerated(diagnostic, lowering),
    code: code.slice(start, end),
    before: generated(start - 1, code.slice(Math.max(0, start - CONTEXT), start)),
    after: generated(end, code.slice(end, end + CONTEXT)),
  };
}

/** A function that we call, such as a pair's, need not take its value. The numbers are the same in every language. */
const isSpareArgument = ({ code, messageText }: TypeDiagnostic): boolean =>
  code === ARGUMENT_COUNT && /^\D*0\D+1\D*$/.test(linesOf(messageText)[0] ?? '');

/** `group` holds the diagnostics with this code at this place in the source. */
function isNoise(diagnostic: TypeDiagnostic, group: TypeDiagnostic[], lowering: Lowering): boolean {
  const { code } = diagnostic;
  if (isGenerated(diagnostic, lowering))
    return UNUSED.has(code) || IMPLICIT_ANY_PARAMETER.has(code) || isSpareArgument(diagnostic);
  const span = spanOf(diagnostic, lowering);
  if (!span.isExact) return false;
  // A name that is declared in two copies is unused only if it is so in both.
  if (UNUSED.has(code) && group.length < toGenerated(lowering.segments, span).length) return true;
  return diagnostic.start !== group[0]?.start;
}

function reword<D extends TypeDiagnostic>(diagnostic: D, lowering: Lowering): D {
  const { generatedNames, source, code: lowered } = lowering;
  const { start = 0, length = 0, file, messageText, relatedInformation } = diagnostic;
  const span = spanOf(diagnostic, lowering);
  const hide = (name: string): string => (generatedNames.has(name) ? 'arg' : name);

  // An attribute or a property may be spelled like a generated variable.
  const subject = /^[\w$]+(?![\w$]|=[{"']|: )/.exec(lowered.slice(start, start + length + 2))?.[0];
  const isAboutGenerated = !!subject && generatedNames.has(subject) && isGenerated(diagnostic, lowering);
  const written = /^[^\s=>{]*/.exec(source.slice(span.start, span.end).replace(/^[<{]/, ''))?.[0] ?? '';

  function rewordChain<C extends MessageChain>(chain: C): C {
    let { code, messageText: text } = chain;
    const suggestion = /^(.*?'.*?'.*?[.。]) ?[^']*'([\w$]+)'[^']*$/.exec(text);
    if (WITHOUT_SUGGESTION.has(code) && suggestion && generatedNames.has(suggestion[2] as string)) {
      code = WITHOUT_SUGGESTION.get(code) as number;
      text = suggestion[1] as string;
    }
    if (code === PARAMETERS_DIFFER) text = text.replace(/(?<=')[\w$]+(?=')/g, hide);
    else if (isAboutGenerated) {
      text = text.replace(/(?<=')[\w$]+(?=[.'])/g, (name) => (name === subject ? written : name));
    }
    text = withoutRuntimeTypes(text.replace(/(?<=\(|, )[\w$]+(?=\??: )/g, hide), source);
    return { ...chain, code, messageText: text, next: chain.next?.map(rewordChain) };
  }

  const isChain = typeof messageText !== 'string';
  const chain = rewordChain(isChain ? messageText : { messageText, code: diagnostic.code });
  const related = relatedInformation?.filter((each) => {
    if (!each.file) return true;
    if (each.file.fileName !== file?.fileName) return !isRuntimeFile(each.file.fileName);
    return !isGenerated(each, lowering);
  });
  return {
    ...diagnostic,
    code: isChain ? diagnostic.code : chain.code,
    messageText: isChain ? chain : chain.messageText,
    relatedInformation: related?.length ? related : undefined,
  };
}

let runtimeFolder: string | undefined;

function isRuntimeFile(fileName: string): boolean {
  runtimeFolder ??= withSlashes(
    join(dirname(createRequire(import.meta.url).resolve('jsx-directives/package.json')), 'dist/runtime/'),
  );
  return fileName.startsWith(runtimeFolder) || fileName.includes('/jsx-directives/dist/runtime/');
}
