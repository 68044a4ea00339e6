/** react-directive, whose elements, tags and hook work at run time. */
import type * as t from '@babel/types';
import { closest, type Path } from '../../../../syntax/ast.ts';
import { variableName } from '../../../../syntax/jsx.ts';
import { contains } from '../../../../syntax/ranges.ts';
import type { Dialect, ElementPath, Migration } from '../../toolkit/migration.ts';
import { childElements } from '../../toolkit/nodes.ts';
import { convertHook } from './classes.ts';
import { convertElement } from './element.ts';
import { exportOf, MODULE } from './exports.ts';
import { convertFor, convertSwitch } from './tags.ts';

export const reactDirective: Dialect = (migration) => {
  if (!migration.source.includes(MODULE)) return;
  migration.removeUnusedImports(MODULE);
  // The names of whatever has been converted or reported.
  const seen: t.Node[] = [];
  const see = ({ node: { openingElement, closingElement } }: ElementPath): void =>
    void seen.push(openingElement.name, (closingElement ?? openingElement).name);

  for (const path of migration.paths) {
    const { node } = path;
    if (node.type !== 'CallExpression' || exportOf(migration, node.callee, path) !== 'useClassName') continue;
    seen.push(node.callee);
    migration.attempt(node, () => convertHook(migration, node, path));
  }

  for (const path of migration.elements) {
    const name = exportOf(migration, path.node.openingElement.name, path) ?? '';
    if (name === 'For') migration.attempt(path.node, () => convertFor(migration, path));
    else if (name === 'Switch') {
      migration.attempt(path.node, () => convertSwitch(migration, path));
      for (const child of childElements(path)) {
        if (/^(Case|Default)$/.test(exportOf(migration, child.node.openingElement.name, child) ?? ''))
          see(child);
      }
    } else if (/^[a-z]\w*$/.test(name))
      migration.attempt(path.node, () => convertElement(migration, path, name));
    else continue;
    see(path);
  }

  for (const path of migration.paths) {
    if (isReference(migration, path) && !seen.some((name) => contains(name, path.node)))
      migration.report(path.node, `This use of ${MODULE} has no counterpart, so its import stays.`);
  }
};

function isReference(migration: Migration, path: Path): boolean {
  const { node } = path;
  if (node.type === 'ExportAllDeclaration' || node.type === 'ExportNamedDeclaration')
    return node.source?.value === MODULE;
  // A `require` within a larger expression is not removed with the imports.
  if (node.type === 'CallExpression' && path.key !== 'init')
    return migration.external(node, path)?.source === MODULE;
  if (!variableName(path) || migration.external(node, path)?.source !== MODULE) return false;
  return !closest(
    path,
    ({ node: { type }, key }) => /^(ImportDeclaration|JSXClosingElement)$/.test(type) || key === 'id',
  );
}
