/** Finds the elements that are control-flow tags, and removes their import. */
import type * as t from '@babel/types';
import { childPath, closest, type Path, staticKey } from '../ast.ts';
import { REMOVED } from '../code.ts';
import type { File } from '../file.ts';

export const TAGS_MODULE = 'jsx-directives/tags';

const TAG_NAMES = ['If', 'ElseIf', 'Else', 'Switch', 'Case', 'Default', 'For', 'Empty'] as const;

export type TagName = (typeof TAG_NAMES)[number];

const isTagName = (name: string): name is TagName => (TAG_NAMES as readonly string[]).includes(name);

function isTagImport(node: t.Node | undefined): node is t.ImportDeclaration {
  return node?.type === 'ImportDeclaration' && node.source.value === TAGS_MODULE && !isTypeOnly(node);
}

const isTypeOnly = (node: t.Node): boolean =>
  ('importKind' in node && !!node.importKind && node.importKind !== 'value') ||
  ('exportKind' in node && node.exportKind === 'type');

/** The names under which the file imports tags. */
export function tagLocals(program: t.Program): Set<string> {
  return new Set(
    program.body.filter(isTagImport).flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
  );
}

/** The specifier of the tags' import that a name means at this place. */
function specifierOf(file: File, name: string, at: Path): t.Node | undefined {
  if (!file.tagLocals.has(name)) return undefined;
  const path = file.scopes.resolve(name, at)?.path;
  return isTagImport(path?.parent?.node) ? path.node : undefined;
}

export function readTag(file: File, path: Path<t.JSXElement>): TagName | undefined {
  const { name } = path.node.openingElement;
  const root = name.type === 'JSXMemberExpression' ? name.object : name;
  if (root.type !== 'JSXIdentifier' || (root === name && /^[a-z]/.test(root.name))) return undefined;
  const specifier = specifierOf(file, root.name, path);
  if (!specifier) return undefined;

  let tag = root.name;
  if (specifier.type === 'ImportSpecifier' && root === name)
    tag = String(staticKey(specifier.imported, false));
  else if (specifier.type === 'ImportNamespaceSpecifier' && name.type === 'JSXMemberExpression')
    tag = name.property.name;
  else return void file.report('unknown-tag', name, { tag });
  return isTagName(tag) ? tag : void file.report('unknown-tag', name, { tag });
}

/** To the parser, the `If` of `x-for={If in list}` is a value. */
function declaresAlias(file: File, path: Path<t.Identifier>): boolean {
  const element = closest(path, ({ node }) => node.type === 'JSXElement');
  const uses = (element && file.uses.get(element.node)) ?? [];
  return uses.some((use) => file.scopes.aliasesOf(use).get(path.node.name)?.id === path.node);
}

/** Removes the imports, unless types need them. A tag that is used as a value could not be compiled. */
export function removeTagImports(file: File): void {
  const needed = new Set<t.Node>();
  for (const path of file.survey.references) {
    const parent = path.parent?.node.type ?? '';
    const specifier = !parent.startsWith('Import') && specifierOf(file, path.node.name, path);
    if (!specifier || declaresAlias(file, path)) continue;
    if (/^TS(TypeQuery|QualifiedName|TypeReference)$|TypeAnnotation$|TypeIdentifier$/.test(parent))
      needed.add(specifier);
    else file.report('tag-as-value', path.node, { name: path.node.name });
  }
  file.root.node.body.forEach((statement, index) => {
    if (isTagImport(statement)) {
      if (statement.specifiers.some((specifier) => needed.has(specifier) || isTypeOnly(specifier))) return;
      file.edits.push({ path: childPath(file.root, statement, 'body', index), code: REMOVED });
    } else if ('source' in statement && statement.source?.value === TAGS_MODULE && !isTypeOnly(statement)) {
      file.report('tag-exported', statement);
    }
  });
}
