/** Finds the elements that are control-flow tags, and removes their import. */
import type * as t from '@babel/types';
import { childPath, closest, type Path } from '../../../syntax/ast.ts';
import { REMOVED } from '../../core/code.ts';
import type { File } from '../../core/file.ts';
import { requiredSource, traceExternal } from '../../../syntax/trace.ts';
import { boundNames } from '../../../syntax/patterns.ts';
import type { Binding } from '../../../syntax/scope.ts';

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

/** The pattern of `const { If } = require(…)` or `const Tags = require(…)`, which is how a script imports tags. */
function requiredPattern(statement: t.Node): t.Node | undefined {
  if (statement.type !== 'VariableDeclaration' || statement.declarations.length > 1) return undefined;
  const [declarator] = statement.declarations;
  return declarator?.init && requiredSource(declarator.init) === TAGS_MODULE ? declarator.id : undefined;
}

function localsOf(statement: t.Node): t.Identifier[] {
  if (isTagImport(statement)) return statement.specifiers.map(({ local }) => local);
  const pattern = requiredPattern(statement);
  return pattern ? boundNames(pattern).map(({ id }) => id) : [];
}

/** The names under which the file imports tags. */
export const importedNames = (program: t.Program): Set<string> =>
  new Set(program.body.flatMap(localsOf).map(({ name }) => name));

export const tagLocals = (file: File): Set<string> => importedNames(file.root.node);

/** The declaration of a name at this place, if it imports tags. */
function tagBinding(file: File, name: string, at: Path): Binding | undefined {
  const binding = file.state(tagLocals).has(name) ? file.scopes.resolve(name, at) : undefined;
  const statement = binding?.path.parent;
  if (!statement || statement.parent !== file.root) return undefined;
  return isTagImport(statement.node) || requiredPattern(statement.node) ? binding : undefined;
}

export function readTag(file: File, path: Path<t.JSXElement>): TagName | undefined {
  const { name } = path.node.openingElement;
  const root = name.type === 'JSXMemberExpression' ? name.object : name;
  if (root.type !== 'JSXIdentifier' || (root === name && /^[a-z]/.test(root.name))) return undefined;
  if (!tagBinding(file, root.name, path)) return undefined;

  const [tag, ...members] = traceExternal(file.scopes, name, path)?.names ?? [];
  if (!tag || tag === 'default' || members.length > 0)
    return void file.report('unknown-tag', name, { tag: root.name });
  return isTagName(tag) ? tag : void file.report('unknown-tag', name, { tag });
}

/** To the parser, the `If` of `x-for={If in list}` is a value. */
function declaresAlias(file: File, path: Path<t.Identifier>): boolean {
  const element = closest(path, ({ node }) => node.type === 'JSXElement');
  const uses = element ? file.directivesOf(element.node) : [];
  return uses.some((use) => file.scopes.aliasesOf(use).get(path.node.name)?.id === path.node);
}

/** Removes the imports, unless types need them. A tag that is used as a value could not be compiled. */
export function removeTagImports(file: File): void {
  const needed = new Set<t.Node>();
  for (const path of file.survey.references) {
    const parent = path.parent?.node.type ?? '';
    const binding = !parent.startsWith('Import') && tagBinding(file, path.node.name, path);
    if (!binding || binding.id === path.node || declaresAlias(file, path)) continue;
    if (/^TS(TypeQuery|QualifiedName|TypeReference)$|TypeAnnotation$|TypeIdentifier$/.test(parent))
      needed.add(binding.id);
    else file.report('tag-as-value', path.node, { name: path.node.name });
  }
  file.root.node.body.forEach((statement, index) => {
    if (isTagImport(statement) && statement.specifiers.some(isTypeOnly)) return;
    if (isTagImport(statement) || requiredPattern(statement)) {
      if (localsOf(statement).some((id) => needed.has(id))) return;
      file.edits.push({ path: childPath(file.root, statement, 'body', index), code: REMOVED });
    } else if ('source' in statement && statement.source?.value === TAGS_MODULE && !isTypeOnly(statement)) {
      file.report('tag-exported', statement);
    }
  });
}
