import type * as t from '@babel/types';
import type { Path } from './ast.ts';
import { jsx } from './code.ts';
import { readCustomUses } from './custom.ts';
import type { Diagnostic } from './diagnostics.ts';
import { Element } from './element.ts';
import { Facts } from './facts.ts';
import { type Edit, File, type Twin } from './file.ts';
import { createHeader, type Header } from './header.ts';
import { checkDepth, isStackOverflow, MAX_DEPTH } from './limits.ts';
import type { ResolvedOptions } from './options.ts';
import { checkPrecompiled } from './precompiled.ts';
import { Siblings } from './siblings.ts';
import { checkSuspensions } from './suspensions.ts';
import { keyRows } from './tags/for.ts';
import { readTag, removeTagImports } from './tags/imports.ts';
import { readUses } from './uses.ts';

export interface Compilation {
  /** Each edit comes after those inside it. With errors, they are a best effort for editors. */
  edits: Edit[];
  header: Header;
  /** The names that only generated code uses, for tools to hide. */
  generatedNames: ReadonlySet<string>;
  twins: Twin[];
  facts: Facts;
  /** In source order. */
  diagnostics: Diagnostic[];
}

/**
 * Works out what a file's directives become. It changes nothing: an emitter applies the result.
 * `nameSuffix` ends every generated name, for editors, where one must not shadow a name that is yet to be typed.
 */
export function compile(
  program: t.Program,
  options: ResolvedOptions,
  filename?: string,
  nameSuffix?: string,
): Compilation {
  const file = new File(program, options, filename, nameSuffix);
  checkPrecompiled(file);
  // Code that is too deep gets no edits, as no emitter could apply them.
  if (lowerAll(file) && checkDepth(file)) checkSuspensions(file);
  else file.edits.length = 0;

  const header = createHeader(file);
  const diagnostics = file.diagnostics.sort((a, b) => a.loc.line - b.loc.line || a.loc.column - b.loc.column);
  return {
    edits: file.edits,
    header,
    generatedNames: file.names.generated,
    twins: file.twins,
    facts: new Facts(file),
    diagnostics,
  };
}

/** Says whether the stack was large enough. */
function lowerAll(file: File): boolean {
  let current: t.Node = file.root.node;
  try {
    findDirectives(file);
    removeTagImports(file);
    for (const path of file.uses.size > 0 ? file.survey.jsx : []) {
      current = path.node;
      lower(file, path);
    }
    return true;
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    file.report('too-deep', current, { limit: MAX_DEPTH });
    return false;
  }
}

const isElement = (path: Path): path is Path<t.JSXElement> => path.node.type === 'JSXElement';

function findDirectives(file: File): void {
  const elements = file.survey.jsx.filter(isElement);
  for (const path of elements) {
    const uses = readUses(file, path);
    if (uses) file.uses.set(path.node, uses);
  }
  if (file.tagLocals.size === 0 && file.options.directives.length === 0) return;

  // A second pass, since an alias that a directive declares can shadow a tag.
  for (const path of elements) {
    const { node } = path;
    const tag = readTag(file, path);
    const custom = tag ? [] : readCustomUses(file, node);
    if (tag) file.tags.set(node, tag);
    if (tag === 'For') keyRows(file, node);
    if (custom.length > 0) file.customUses.set(node, custom);
    if ((tag || custom.length > 0) && !file.uses.has(node)) file.uses.set(node, []);
  }
}

function lower(file: File, path: Path<t.JSXElement | t.JSXFragment>): void {
  const { node } = path;
  const hasDirectives = file.uses.has(node);
  const hasDirectedChild = node.children.some((child) => file.uses.has(child));
  if (!hasDirectives && !hasDirectedChild) return;

  if (!isElement(path)) {
    file.edits.push({ path, code: jsx(node, [], new Siblings(file, node, undefined).lower()) });
    return;
  }
  const element = new Element(file, path);
  if (hasDirectedChild) file.children.set(node, new Siblings(file, node, element).lower());
  // A child waits for its parent, which lowers it together with its siblings.
  if (hasDirectives && path.key === 'children') file.elements.set(node, element);
  else file.edits.push({ path, code: element.lower() });
}
