/** Works out the imports of a migrated file: which go, which come, and under what names. */
import type * as t from '@babel/types';
import { Names } from '../../../compiler/index.ts';
import { startOfBody } from '../../../emit/text/index.ts';
import type { Output } from '../../../emit/text/output.ts';
import { endOfLine } from '../../../emit/text/statements.ts';
import { type Imported, join, type Replacement, type Text } from '../../../rewrite/text.ts';
import { staticKey } from '../../../syntax/ast.ts';
import { variableName } from '../../../syntax/jsx.ts';
import { newlineOf } from '../../../syntax/lines.ts';
import { endOf, type Range, startOf } from '../../../syntax/ranges.ts';
import type { Migration } from './migration.ts';
import { copiedIn, render } from './render.ts';

/** An `import`, or a `require` that is a statement of its own. */
interface Statement {
  node: t.Node;
  module: string;
  source: t.StringLiteral;
  entries: { node: t.Node; local: t.Node; imported?: string }[];
}

/** A relative path, or one with a usual alias. */
const OWN_MODULE = /^(\.|[@~]\/|#)/;

export function renderWithImports(migration: Migration, edits: Replacement[]): Output {
  // We render the file once without imports, to learn which imports the edits need and which of the file's names are
  // still used.
  const wanted: Imported[] = [];
  const draft = render(migration, edits, (imported) => (wanted.push(imported), ' '));
  const statements = migration.ast.program.body.flatMap(readStatement);
  const { used, declared } = remainingNames(migration, draft, statements);

  const dropped = new Set<t.Node>();
  const taken = new Set(used);
  for (const { module, entries } of statements) {
    for (const { node, local } of entries) {
      if (migration.released.has(module) && !used.has(nameOf(local))) dropped.add(node);
      else taken.add(nameOf(local));
    }
  }

  const names = new Names(taken);
  const localOf = ({ module, imported }: Imported): string => {
    const isFragment = imported === 'Fragment';
    const usable = statements
      .filter((each) => each.module === module || (isFragment && each.module === `${module}/jsx-runtime`))
      .flatMap(({ entries }) => entries)
      .filter(({ node, local }) => !dropped.has(node) && !declared.has(nameOf(local)));
    const named = usable.find((entry) => entry.imported === imported);
    if (named) return nameOf(named.local);
    const whole =
      isFragment && usable.find((entry) => entry.imported === '*' && used.has(nameOf(entry.local)));
    return whole ? `${nameOf(whole.local)}.${imported}` : names.imported(module, imported).name;
  };
  wanted.forEach(localOf);
  return render(migration, [...edits, ...importEdits(migration, statements, dropped, names)], localOf);
}

const nameOf = (node: t.Node): string => (node.type === 'Identifier' ? node.name : '');

function readStatement(node: t.Statement): Statement[] {
  if (node.type === 'ImportDeclaration') {
    const isValue = ({ importKind }: t.ImportDeclaration | t.ImportSpecifier): boolean =>
      !importKind || importKind === 'value';
    const entries = node.specifiers.map((each) => {
      const entry = { node: each, local: each.local };
      if (!isValue(node) || each.type === 'ImportDefaultSpecifier') return entry;
      if (each.type === 'ImportNamespaceSpecifier') return { ...entry, imported: '*' };
      return isValue(each) ? { ...entry, imported: String(staticKey(each.imported, false)) } : entry;
    });
    return [{ node, module: node.source.value, source: node.source, entries }];
  }
  const only = node.type === 'VariableDeclaration' && node.declarations.length === 1 && node.declarations[0];
  if (!only || only.init?.type !== 'CallExpression' || nameOf(only.init.callee) !== 'require') return [];
  const [source] = only.init.arguments;
  const entries = (only.id.type === 'ObjectPattern' ? only.id.properties : [only.id]).map((each) => ({
    node: each,
    local: each.type === 'ObjectProperty' ? each.value : each,
  }));
  const isPlain = source?.type === 'StringLiteral' && entries.every(({ local }) => nameOf(local));
  return isPlain ? [{ node, module: source.value, source, entries }] : [];
}

/** The names that occur outside the imports once the edits are made, and those that may shadow an import. */
function remainingNames({ paths, scopes }: Migration, draft: Output, statements: Statement[]) {
  const isKept = copiedIn(draft);
  const locals = new Set(statements.flatMap(({ entries }) => entries.map(({ local }) => startOf(local))));
  const used = new Set<string>();
  const declared = new Set<string>();
  for (const path of paths) {
    const name = variableName(path);
    if (!name || locals.has(startOf(path.node)) || !isKept(path.node)) continue;
    used.add(name);
    if (scopes.resolve(name, path)?.kind !== 'import') declared.add(name);
  }
  for (const { isCopy, generatedStart, generatedEnd } of draft.segments) {
    if (isCopy) continue;
    // Not the names of attributes, members or lower-case tags.
    const written = draft.code.slice(generatedStart, generatedEnd);
    for (const [word] of written.matchAll(/(?<![\w$.-])[\w$]+(?![\w$=-])/g)) {
      used.add(word);
      declared.add(word);
    }
  }
  return { used, declared };
}

function importEdits(
  migration: Migration,
  statements: Statement[],
  dropped: Set<t.Node>,
  names: Names,
): Replacement[] {
  const { source, ast } = migration;
  const newline = newlineOf(source);
  const quote = statements[0] ? source.charAt(startOf(statements[0].source)) : "'";
  const semicolon = statements[0] && source[endOf(statements[0].node) - 1] !== ';' ? '' : ';';
  const isScript = ast.program.sourceType === 'script';
  const edits: Replacement[] = [];
  const replace = (range: Range, text: Text): void =>
    void edits.push({ start: startOf(range), end: endOf(range), text });

  const lines: string[] = [];
  for (const module of new Set(names.imports.map((entry) => entry.source))) {
    const list = names.imports
      .filter((entry) => entry.source === module)
      .map(({ imported, local }) =>
        imported === local ? local : `${imported}${isScript ? ':' : ' as'} ${local}`,
      )
      .sort()
      .join(', ');
    const from = quote + module + quote;
    const entries = statements.find((statement) => statement.module === module)?.entries ?? [];
    const last = entries.at(-1);
    const next = entries.find(
      ({ node, imported = '' }) =>
        node.type === 'ImportSpecifier' && !dropped.has(node) && imported.localeCompare(list, 'en') > 0,
    );
    if (next) replace(next.node, [`${list}, `, next.node]);
    else if (last?.node.type === 'ImportSpecifier' && last.imported && !dropped.has(last.node))
      replace(last.node, [last.node, `, ${list}`]);
    else if (
      last?.node.type === 'ImportDefaultSpecifier' &&
      module === 'react' &&
      isBareDefault(source, last.node)
    )
      replace(last.node, [last.node, `, { ${list} }`]);
    else
      lines.push(
        isScript ? `const { ${list} } = require(${from});` : `import { ${list} } from ${from}${semicolon}`,
      );
  }

  let added = lines.join(newline);
  for (const statement of statements) {
    const { node, entries } = statement;
    const kept = entries.map((entry) => entry.node).filter((each) => !dropped.has(each));
    if (kept.length === entries.length) continue;
    if (kept.length > 0) replace(node, withEntries(statement, kept));
    else if (added) replace(node, added);
    else {
      const lineEnd = /^[ \t]*\r?\n/.exec(source.slice(endOf(node)))?.[0] ?? '';
      replace({ start: startOf(node), end: endOf(node) + lineEnd.length }, '');
    }
    if (kept.length === 0) added = '';
  }
  if (!added) return edits;

  // New imports go after those of other packages, and after polyfills, which must still load first. An edit cannot be
  // empty, so it replaces the text before or after them with that text plus the imports.
  const { body } = ast.program;
  const leading = body.slice(
    0,
    body.findIndex(({ type }) => type !== 'ImportDeclaration'),
  ) as t.ImportDeclaration[];
  const previous = leading.findLast(
    ({ source: { value }, specifiers }) =>
      !OWN_MODULE.test(value) || (specifiers.length === 0 && !/css$/.test(value)),
  );
  if (previous) {
    const before = { start: 0, end: endOfLine(source, previous) };
    replace(before, [before, newline + added]);
  } else {
    const after = { start: startOfBody(ast), end: source.length };
    replace(after, [added + newline + newline, after]);
  }
  return edits;
}

/** `import React from`, as opposed to `import type React from` or `import React, {} from`. */
const isBareDefault = (source: string, specifier: t.Node): boolean =>
  /\bimport\s+$/.test(source.slice(0, startOf(specifier))) &&
  /^\s+from\b/.test(source.slice(endOf(specifier)));

function withEntries({ node, source }: Statement, kept: t.Node[]): Text {
  if (node.type !== 'ImportDeclaration') {
    const { kind, declarations } = node as t.VariableDeclaration;
    return [`${kind} { `, join(kept, ', '), ' } = ', declarations[0]?.init ?? '', ';'];
  }
  const named = kept.filter(({ type }) => type === 'ImportSpecifier');
  const clauses: Text[] = kept.filter((each) => !named.includes(each));
  if (named.length > 0) clauses.push(['{ ', join(named, ', '), ' }']);
  const kind = node.importKind && node.importKind !== 'value' ? `${node.importKind} ` : '';
  return [`import ${kind}`, join(clauses, ', '), ' from ', { start: startOf(source), end: endOf(node) }];
}
