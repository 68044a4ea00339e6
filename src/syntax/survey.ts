/** The one walk over a file. It notes where things are and leaves their meaning to others. */
import type * as t from '@babel/types';
import { forEachChild, isFunction, isPropertyName, type Path } from './ast.ts';

export interface Survey {
  /** Every name that is or may be a variable. */
  identifiers: Set<string>;
  /** JSX elements and fragments, each after all those inside it. */
  jsx: Path<t.JSXElement | t.JSXFragment>[];
  /** Nodes that declare variables. */
  declarations: Path[];
  /** Nodes that assign to variables. */
  assignments: Path[];
  /** `await` and `yield` expressions. */
  suspensions: Path[];
  /** The identifiers that have one of the watched names. */
  references: Path<t.Identifier>[];
  /** Properties whose key is a string. */
  quotedProperties: Path<t.ObjectProperty>[];
}

export function surveyFile(root: Path<t.Program>, watched: ReadonlySet<string> = new Set()): Survey {
  const survey: Survey = {
    identifiers: new Set(),
    jsx: [],
    declarations: [],
    assignments: [],
    suspensions: [],
    references: [],
    quotedProperties: [],
  };

  // A stack of our own, because generated code can nest deeper than the call stack allows.
  const pending: Path[] = [];
  let parent: Path = root;

  function discover(node: t.Node, key: string, index: number): void {
    switch (node.type) {
      case 'Identifier':
        if (isPropertyName(parent.node, key)) return;
        survey.identifiers.add(node.name);
        if (watched.size > 0 && watched.has(node.name)) survey.references.push({ node, parent, key, index });
        if (node.typeAnnotation || node.decorators) break;
        return;
      case 'JSXIdentifier':
        if (parent.node.type !== 'JSXAttribute') survey.identifiers.add(node.name);
        return;
      case 'JSXText':
      case 'JSXClosingElement':
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'TemplateElement':
        return;
    }
    pending.push({ node, parent, key, index });
  }

  for (let path: Path | undefined = root; path; path = pending.pop()) {
    note(survey, path);
    parent = path;
    forEachChild(path.node, discover);
  }
  // The stack visits parents first and siblings from last to first.
  survey.jsx.reverse();
  return survey;
}

function note(survey: Survey, path: Path): void {
  const { node } = path;
  switch (node.type) {
    case 'JSXElement':
    case 'JSXFragment':
      survey.jsx.push(path as Survey['jsx'][number]);
      break;
    case 'VariableDeclarator':
    case 'ImportDeclaration':
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'CatchClause':
    case 'TSEnumDeclaration':
      survey.declarations.push(path);
      break;
    case 'AssignmentExpression':
    case 'UpdateExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      survey.assignments.push(path);
      break;
    case 'AwaitExpression':
    case 'YieldExpression':
      survey.suspensions.push(path);
      break;
    case 'ObjectProperty':
      if (node.key.type === 'StringLiteral') survey.quotedProperties.push(path as Path<t.ObjectProperty>);
      break;
    default:
      if (isFunction(node)) survey.declarations.push(path);
  }
}
