/** The local module that takes the place of the package's runtime. */
import { existsSync, lstatSync } from 'node:fs';
import { extname } from 'node:path';
import type * as t from '@babel/types';
import { UsageError } from '../../../node/errors.ts';
import { readFile, type SourceFile } from '../../../node/files.ts';
import { hashOf } from '../../../node/hash.ts';
import { isFolder } from '../../../node/inputs.ts';
import { rootOf } from '../../../syntax/ast.ts';
import { isParseError, parseFile } from '../../../syntax/parse.ts';
import { editText, endOf, insertAt } from '../../../syntax/ranges.ts';
import { Scopes } from '../../../syntax/scope.ts';
import { surveyFile } from '../../../syntax/survey.ts';
import type { Change } from '../../codemod.ts';
import type { Catalogue, Declaration, Variant } from './catalogue.ts';
import { aliasedPath, importExtension, relativePath } from './specifier.ts';

/** Files of earlier runs are known by this, so it must never change. */
const MARK = 'Helpers written by `jsx-directives eject`';

const headerFor = (version: string): string => `// ${MARK} (MIT licence). Edit them as you like.
// While these lines stay, a later run adds what is missing and changes nothing else. Runtime ${version}.
`;

export class RuntimeFile {
  readonly file: SourceFile;
  readonly #catalogue: Catalogue;
  readonly #version: string;
  readonly #language: 'ts' | 'js';
  readonly #extension: string;
  readonly #program: t.Program;
  readonly #requested = new Set<string>();

  /** @throws UsageError if `path` is taken by a file that is not ours. */
  constructor(path: string, catalogue: Catalogue, sources: Map<string, string>) {
    if (!/(?<!\.d)\.ts$|\.[cm]?js$/.test(path))
      throw new UsageError('--runtime-file must end in .ts, .js, .mjs or .cjs.');
    this.#version = hashOf(catalogue.declarations.map(({ js }) => js?.code)).slice(0, 8);
    this.file = findOurs(path, this.#version);
    this.#program = parseOurs(this.file);
    this.#catalogue = catalogue;
    this.#language = extname(path) === '.ts' ? 'ts' : 'js';
    this.#extension = importExtension(path, sources);
  }

  specifierFor(importer: string, code: string): string {
    const { path } = this.file;
    const specifier = aliasedPath(importer, code, path) ?? relativePath(importer, path);
    return specifier.slice(0, -extname(path).length) + this.#extension;
  }

  /** What a module exports, if it is one of the runtime's entries. */
  exportsOf(module: string): string[] | undefined {
    return Object.hasOwn(this.#catalogue.entries, module) ? this.#catalogue.entries[module] : undefined;
  }

  canHold(name: string): boolean {
    return this.#catalogue.declarations.some((each) => each.name === name && each[this.#language]);
  }

  isRequested(name: string): boolean {
    return this.#requested.has(name);
  }

  request(names: string[]): void {
    for (const name of names) this.#requested.add(name);
  }

  /** What was asked for and all that it uses, less what the file has. */
  missing(): Declaration[] {
    const { declarations } = this.#catalogue;
    const isDeclared = declaredIn(this.#program);
    const names = new Set([...this.#requested].filter((name) => !isDeclared(name)));
    for (const name of names) {
      const needs = declarations.find((each) => each.name === name)?.[this.#language]?.needs ?? [];
      for (const need of needs) if (!isDeclared(need)) names.add(need);
    }
    return declarations.filter((each) => names.has(each.name) && each[this.#language]);
  }

  /** The file with the missing helpers added, if there are any. */
  change(): Change | undefined {
    const missing = this.missing();
    if (missing.length === 0) return undefined;
    const imports = missing.filter(({ from }) => from).map((each) => `\n${this.#print(each)}`);
    const others = missing.filter(({ from }) => !from).map((each) => `\n${this.#print(each)}\n`);

    const text = `${(this.file.text || headerFor(this.#version)).trimEnd()}\n`;
    const last = this.#program.body.findLast(({ type }) => type === 'ImportDeclaration');
    // With no import to follow, they go below the comment that has the mark.
    const top = /^[^]*?`jsx-directives eject`.*(\r?\n\/\/.*)*/.exec(text)?.[0].length ?? 0;
    const added = last
      ? insertAt(endOf(last), imports.join(''))
      : insertAt(top, imports.length > 0 ? `\n${imports.join('')}` : '');
    return { file: this.file, code: editText(text, [added]) + others.join('') };
  }

  #print(declaration: Declaration): string {
    const { name, from } = declaration;
    const { code } = declaration[this.#language] as Variant;
    if (extname(this.file.path) !== '.cjs') return code;
    if (from) return `const ${name} = require('${from}');`;
    return /^export /m.test(code) ? `${code.replace(/^export /m, '')}\nexports.${name} = ${name};` : code;
  }
}

/** Today's code cannot call the helpers of another version, so those stay as they are, and `helpers2.ts` is used. */
function findOurs(path: string, version: string): SourceFile {
  for (let number = 1; ; number++) {
    const file = readOurs(number === 1 ? path : path.replace(/(?=\.\w+$)/, String(number)));
    if (!file.bytes || file.text.includes(`Runtime ${version}.`)) return file;
  }
}

function readOurs(path: string): SourceFile {
  if (!lstatSync(path, { throwIfNoEntry: false })) return { path, text: '' };
  const file = existsSync(path) && !isFolder(path) ? readFile(path) : undefined;
  if (file?.text.split(/\r?\n/).some((line) => line.startsWith(`// ${MARK}`))) return file;
  throw new UsageError(`${path} exists, and eject did not write it. Choose another --runtime-file.`);
}

function parseOurs({ path, text }: SourceFile): t.Program {
  try {
    return parseFile(text, path).program;
  } catch (error) {
    throw isParseError(error) ? new UsageError(`${path} does not parse: ${error.message}`) : error;
  }
}

function declaredIn(program: t.Program): (name: string) => boolean {
  const root = rootOf(program);
  const scopes = new Scopes(surveyFile(root));
  const types = program.body.flatMap((statement) => {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    return node?.type === 'TSTypeAliasDeclaration' || node?.type === 'TSInterfaceDeclaration'
      ? node.id.name
      : [];
  });
  return (name) => types.includes(name) || !!scopes.resolve(name, root);
}
