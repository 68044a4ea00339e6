import { parse, type ParserOptions, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';
import { forbidsJsx, isDeclarationFile, isScript, isTypeScript } from './extensions.ts';
import { isStackOverflow, MAX_FILE_LENGTH } from './limits.ts';
import { locate } from './lines.ts';
import { firstIndex } from './search.ts';

/** What @babel/parser throws. A file past a limit is refused in the same shape, with our code as the reason. */
export interface ParseError extends SyntaxError {
  reasonCode: string;
  pos: number;
  loc: { line: number; column: number };
}

export const isParseError = (error: unknown): error is ParseError =>
  typeof error === 'object' && error !== null && 'reasonCode' in error;

const COMMON: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'sourcePhaseImports',
  'deprecatedImportAssert',
  'exportDefaultFrom',
];

const OPTIONS: ParserOptions = {
  sourceType: 'unambiguous',
  attachComment: false,
  // Whether these are allowed is for the tools after us to say.
  allowAwaitOutsideFunction: true,
  allowReturnOutsideFunction: true,
  allowUndeclaredExports: true,
};

/** The syntaxes that a file of this name may be written in, the likeliest first. */
function dialectsOf(source: string, filename = ''): ParserPlugin[][] {
  const flow: ParserPlugin[] = ['jsx', 'flow'];
  const tsx: ParserPlugin[] = ['jsx', 'typescript'];
  // Without a `@flow` comment, Babel reads `f<T>()` only if told that every file is Flow.
  const allFlow: ParserPlugin[] = ['jsx', ['flow', { all: true }]];
  let languages = [flow, tsx, allFlow];
  if (isDeclarationFile(filename)) languages = [[['typescript', { dts: true }]], ['typescript']];
  else if (forbidsJsx(filename)) languages = [['typescript']];
  else if (isTypeScript(filename)) languages = [tsx];
  else if (isScript(filename)) languages = [flow, allFlow];
  const kinds: ParserPlugin[] = source.includes('@') ? ['decorators', 'decorators-legacy'] : ['decorators'];
  return kinds.flatMap((decorators) => languages.map((language) => [...language, decorators, ...COMMON]));
}

/** @throws ParseError of the syntax that got furthest. */
export function parseFile(source: string, filename: string | undefined, overrides?: ParserOptions): t.File {
  if (source.length > MAX_FILE_LENGTH) throw refusal('file-too-large', source, 0);
  let furthest: ParseError | undefined;
  for (const plugins of dialectsOf(source, filename)) {
    try {
      const options = { ...OPTIONS, plugins, ...overrides };
      const ast = parseDialect(source, options);
      if (ast.program.sourceType === 'module' || isCommonJs(source, filename)) return ast;
      return parseAsModule(source, options) ?? ast;
    } catch (error) {
      if (isStackOverflow(error)) throw refusal('too-deep', source, findOverflow(source, plugins));
      if (!isParseError(error)) throw error;
      if (!furthest || error.pos > furthest.pos) furthest = error;
    }
  }
  throw furthest;
}

/** For a file that we only inspect. Whether its syntax is valid is for the tool that compiles it to say. */
export function parseIfValid(source: string, filename: string | undefined): t.File | undefined {
  try {
    return parseFile(source, filename);
  } catch (error) {
    if (isParseError(error)) return undefined;
    throw error;
  }
}

/**
 * TypeScript allows both `export @a class` and decorators on parameters. Each of Babel's two decorator syntaxes refuses
 * one of them, so this error is ignored.
 */
const isParameterDecorator = (error: unknown): boolean =>
  isParseError(error) && error.reasonCode === 'UnsupportedParameterDecorator';

function parseDialect(source: string, options: ParserOptions): t.File {
  // A byte-order mark counts in offsets, but takes no column and may stand before `#!`.
  const read = (more?: ParserOptions) =>
    source.startsWith('\uFEFF')
      ? parse(source.slice(1), { ...options, ...more, startIndex: 1, startColumn: 0 })
      : parse(source, { ...options, ...more });
  try {
    return read();
  } catch (error) {
    if (!isParameterDecorator(error) || !options.plugins?.includes('typescript')) throw error;
    const ast = read({ errorRecovery: true });
    const other = ast.errors?.find((each) => !isParameterDecorator(each));
    if (other) throw other;
    return ast;
  }
}

function refusal(reasonCode: 'too-deep' | 'file-too-large', source: string, pos: number): ParseError {
  return Object.assign(new SyntaxError(reasonCode), { reasonCode, pos, loc: locate(source, pos) });
}

/** The parser does not say where its stack ran out, so this looks for the shortest start of the file that does it. */
function findOverflow(source: string, plugins: ParserPlugin[]): number {
  const step = Math.ceil(source.length / 256);
  const steps = firstIndex(256, (index) => {
    try {
      parse(source.slice(0, (index + 1) * step), { ...OPTIONS, plugins });
      return false;
    } catch (error) {
      return isStackOverflow(error);
    }
  });
  return Math.min((steps + 1) * step, source.length) - 1;
}

/** A file with neither `import` nor `export` counts as a module unless it shows that it is CommonJS. */
function isCommonJs(source: string, filename = ''): boolean {
  if (filename.endsWith('.mjs') || isTypeScript(filename)) return false;
  return filename.endsWith('.cjs') || /\brequire\s*\(|\bmodule\.exports\b|\bexports\.\w/.test(source);
}

/** Returns nothing if the code is no valid module, as with a `with` statement. Adding an `import` would break it. */
function parseAsModule(source: string, options: ParserOptions): t.File | undefined {
  try {
    return parseDialect(source, { ...options, sourceType: 'module' });
  } catch (error) {
    if (isParseError(error)) return undefined;
    throw error;
  }
}
