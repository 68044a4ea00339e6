import type * as t from '@babel/types';
import type { Path } from './ast.ts';
import { jsx } from './code.ts';
import type { Diagnostic } from './diagnostics.ts';
import { Element } from './element.ts';
import { type Edit, File } from './file.ts';
import { createHeader, type Header } from './header.ts';
import type { ResolvedOptions } from './options.ts';
import { checkPrecompiled } from './precompiled.ts';
import { Siblings } from './siblings.ts';
import { checkSuspensions } from './suspensions.ts';
import { readUses } from './uses.ts';

export interface Compilation {
  /** Each edit comes after those inside it. With errors, they are a best effort for editors. */
  edits: Edit[];
  header: Header;
  /** In source order. */
  diagnostics: Diagnostic[];
}

/** Works out what a file's directives become. It changes nothing: an emitter applies the result. */
export function compile(program: t.Program, options: ResolvedOptions): Compilation {
  const file = new File(program, options);
  checkPrecompiled(file);

  for (const path of file.survey.jsx) {
    const uses = isElement(path) && readUses(file, path);
    if (uses) file.uses.set(path.node, uses);
  }
  if (file.uses.size > 0) {
    for (const path of file.survey.jsx) lower(file, path);
    checkSuspensions(file);
  }

  const header = createHeader(file);
  const diagnostics = file.diagnostics.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column);
  return { edits: file.edits, header, diagnostics };
}

const isElement = (path: Path): path is Path<t.JSXElement> => path.node.type === 'JSXElement';

function lower(file: File, path: Path<t.JSXElement | t.JSXFragment>): void {
  const { node } = path;
  const children = node.children.some((child) => file.uses.has(child)) && new Siblings(file, path).lower();

  if (!file.uses.has(node)) {
    const attributes = node.type === 'JSXElement' ? node.openingElement.attributes : [];
    if (children) file.edits.push({ path, code: jsx(node, attributes, children) });
    return;
  }
  if (children) file.children.set(node, children);
  // A child waits for its parent, which lowers it together with its siblings.
  if (isElement(path) && path.key !== 'children')
    file.edits.push({ path, code: new Element(file, path).lower() });
}
