/** What a module needs before Sucrase can make a script of it. No edit adds or removes a line. */
import type * as t from '@babel/types';
import { forEachChild } from '../../../src/syntax/ast.ts';
import { jsxName } from '../../../src/syntax/jsx.ts';
import { boundNames } from '../../../src/syntax/patterns.ts';
import { endOf, insertAt, spanOf, startOf, type TextEdit } from '../../../src/syntax/ranges.ts';
import { IMPORT_META, LOOP_GUARD } from '../frame/protocol.ts';
import { declarationOf } from './nodes.ts';

const LOOP = /^(While|DoWhile|For|ForIn|ForOf)Statement$/;

export function scriptEdits(program: t.Program): TextEdit[] {
  const edits: TextEdit[] = [];
  (function visit(node: t.Node): void {
    const body = LOOP.test(node.type) && (node as t.Loop).body;
    if (body) edits.push(insertAt(startOf(body), `{${LOOP_GUARD}();`));
    if (node.type === 'MetaProperty' && node.meta.name === 'import')
      edits.push({ ...spanOf(node), text: IMPORT_META });
    if (node.type === 'JSXAttribute' && node.name.type === 'JSXNamespacedName') edits.push(...asSpread(node));
    forEachChild(node, visit);
    if (body) edits.push(insertAt(endOf(body), '}'));
  })(program);
  return [...edits, ...namespaceEdits(program.body)];
}

/** Sucrase cannot read a name such as `xlink:href`. */
function asSpread(attribute: t.JSXAttribute): TextEdit[] {
  const { name, value } = attribute;
  const key = `{...{${JSON.stringify(jsxName(name))}: `;
  if (!value || value.type === 'StringLiteral') {
    const breaks = '\n'.repeat((attribute.loc?.end.line ?? 0) - (attribute.loc?.start.line ?? 0));
    return [{ ...spanOf(attribute), text: `${key}${JSON.stringify(value?.value ?? true)}${breaks}}}` }];
  }
  const braces = value.type === 'JSXExpressionContainer' ? 1 : 0;
  return [
    { start: startOf(name), end: startOf(value) + braces, text: `${key}(` },
    { start: endOf(value) - braces, end: endOf(value), text: ')}}' },
  ];
}

/** The variables that a statement makes. */
function namesOf(node: t.Node): string[] {
  if ('declare' in node && node.declare) return [];
  if (node.type === 'VariableDeclaration')
    return node.declarations.flatMap(({ id }) => boundNames(id)).map(({ id }) => id.name);
  const isValue = /^(Function|Class|TSEnum|TSModule)Declaration$/.test(node.type);
  return isValue && 'id' in node && node.id?.type === 'Identifier' ? [node.id.name] : [];
}

/** Sucrase drops a namespace. This makes it an object, and a block that fills it. `owner` is the namespace around. */
function namespaceEdits(statements: t.Statement[], owner?: string): TextEdit[] {
  const declared = new Set<string>();
  return statements.flatMap((statement) => {
    const node = declarationOf(statement);
    const names = namesOf(node);
    const edits: TextEdit[] = [];
    const [first] = names;
    if (first && node.type === 'TSModuleDeclaration') {
      let path = first;
      let body = node.body as t.TSModuleBlock | t.TSModuleDeclaration;
      // In `namespace A.B {}`, the second name is the body of the first.
      for (; body.type === 'TSModuleDeclaration'; body = body.body as typeof body | t.TSModuleBlock)
        path = `(${path}.${namesOf(body)[0]} ??= {})`;
      const text = `${declared.has(first) ? '' : `const ${first} = {};`}{const $namespace = ${path};`;
      edits.push(
        { start: startOf(statement), end: startOf(body) + 1, text },
        ...namespaceEdits(body.body, '$namespace'),
      );
    } else if (owner && node !== statement)
      edits.push({ start: startOf(statement), end: startOf(node), text: '' });

    for (const name of names) declared.add(name);
    // Getters, as an exported `let` may change.
    const getters = names.map(
      (name) =>
        `;Object.defineProperty(${owner}, '${name}', {get: () => ${name}, enumerable: true, configurable: true});`,
    );
    if (owner && node !== statement) edits.push(insertAt(endOf(statement), getters.join('')));
    return edits;
  });
}
