import type * as t from '@babel/types';
import { isFunction } from '../../../src/syntax/ast.ts';
import { jsxName } from '../../../src/syntax/jsx.ts';
import { declarationOf, nodesIn } from './nodes.ts';

export interface Root {
  /** Absent if the module has a default export. */
  name?: string;
  takesProps: boolean;
}

const takesProps = (node: t.Node | undefined): boolean =>
  !!node && !!nodesIn(node).find(isFunction)?.params.length;

/** What the preview shows: the default export, or else the last component that no other renders, an exported one first. */
export function findRoot(program: t.Program): Root {
  const tags = nodesIn(program).flatMap((node) =>
    node.type === 'JSXOpeningElement' ? jsxName(node.name) : [],
  );
  const components = program.body.flatMap((statement) => {
    const declared = declarationOf(statement);
    const parts: t.Node[] = declared.type === 'VariableDeclaration' ? declared.declarations : [declared];
    return parts.flatMap((node) => {
      const name = 'id' in node && node.id?.type === 'Identifier' ? node.id.name : '';
      const inside = nodesIn(node);
      const isComponent =
        /^[A-Z]/.test(name) && inside.some(isFunction) && inside.some(({ type }) => /^JSX/.test(type));
      const isData =
        node.type === 'VariableDeclarator' && /^(Array|Object)Expression$/.test(node.init?.type ?? '');
      const rank = (tags.includes(name) ? 0 : 2) + (declared === statement ? 0 : 1);
      return isComponent && !isData && node.type !== 'TSModuleDeclaration' ? { name, node, rank } : [];
    });
  });
  const main = program.body.find((statement) => statement.type === 'ExportDefaultDeclaration')?.declaration;
  if (main?.type === 'Identifier')
    return { takesProps: takesProps(components.find(({ name }) => name === main.name)?.node) };
  if (main) return { takesProps: takesProps(main) };
  const best = components.toSorted((a, b) => a.rank - b.rank).at(-1);
  return { name: best?.name, takesProps: takesProps(best?.node) };
}
