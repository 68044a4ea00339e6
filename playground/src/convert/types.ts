/** TypeScript's view of one module. It has the types of the language and of React; any other import is `any`. */
import ts from 'typescript';
import type { ResolvedOptions } from '../../../src/compiler/index.ts';
import type { TypeOf } from '../../../src/rewrite/plain/kinds.ts';
import { lowerFile } from '../../../src/transform.ts';
import type { TypedProgram } from '../../../src/typescript/types/compilers.ts';
import { CHECKED_INDEXES, typesIn } from '../../../src/typescript/types/lookup.ts';

const DECLARATIONS = import.meta.glob<string>(
  [
    '../../../node_modules/typescript/lib/lib.{es5,es20??,es20??.*,decorators*}.d.ts',
    '../../../node_modules/@types/react/{index,global,jsx-runtime}.d.ts',
    '!**/*.full.d.ts',
  ],
  { query: '?raw', import: 'default', eager: true, exhaustive: true },
);

const MAIN = '/App.tsx';
const FILES = new Map(
  Object.entries(DECLARATIONS).map(([path, text]) => [path.replace(/^[./]*/, '/'), text]),
);

const OPTIONS: ts.CompilerOptions = {
  ...CHECKED_INDEXES,
  strict: true,
  jsx: ts.JsxEmit.ReactJSX,
  module: ts.ModuleKind.Preserve,
  types: [],
};

export function typesOf(source: string, options: ResolvedOptions): TypeOf {
  const { code = source, segments } = lowerFile(source, MAIN, options).emitted ?? {};
  const readFile = (name: string): string | undefined => (name === MAIN ? code : FILES.get(name));
  const program = ts.createProgram([MAIN], OPTIONS, {
    readFile,
    fileExists: (name) => readFile(name) !== undefined,
    getSourceFile(name, target) {
      const text = readFile(name);
      return text === undefined ? text : ts.createSourceFile(name, text, target);
    },
    getDefaultLibFileName: () => '/node_modules/typescript/lib/lib.es2024.d.ts',
    getCurrentDirectory: () => '/',
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => '\n',
    writeFile() {},
  });
  const checker = program.getTypeChecker() as unknown as TypedProgram['checker'];
  return typesIn(checker, program.getSourceFile(MAIN) as ts.SourceFile, segments);
}
