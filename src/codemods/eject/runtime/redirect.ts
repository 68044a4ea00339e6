/** Points a file's imports of the package's runtime at the local module. */
import type * as t from '@babel/types';
import { TAGS_MODULE } from '../../../compiler/index.ts';
import { type Path, rootOf, staticKey } from '../../../syntax/ast.ts';
import { parseFile } from '../../../syntax/parse.ts';
import { editText, startOf, type TextEdit } from '../../../syntax/ranges.ts';
import type { Codemod } from '../../codemod.ts';
import { replace, walk } from '../tracked-text.ts';
import { mergeImports } from '../imports.ts';
import type { RuntimeFile } from './file.ts';
import { quoted } from '../../../rewrite/style.ts';

const LOADER = /^(require|module\.require)$/;

function isSpecifier({ parent, key }: Path, code: string): boolean {
  if (parent?.node.type !== 'CallExpression')
    return key === 'source' || /^TS(ImportType|ExternalModuleReference)$/.test(parent?.node.type ?? '');
  const { callee } = parent.node;
  return callee.type === 'Import' || LOADER.test(code.slice(startOf(callee), callee.end ?? 0));
}

/** The names that are taken from a module; nothing if it could be any. */
function namesTaken({ node, parent }: Path): string[] | undefined {
  let keys: (t.Node | undefined)[] = [undefined];
  if (node.type === 'ImportDeclaration')
    keys = node.specifiers.map((each) => (each.type === 'ImportSpecifier' ? each.imported : undefined));
  else if (node.type === 'ExportNamedDeclaration')
    keys = node.specifiers.map((each) => (each.type === 'ExportSpecifier' ? each.local : undefined));
  else if (node.type === 'TSImportType') keys = [node.qualifier ?? undefined];
  else if (parent?.node.type === 'VariableDeclarator' && parent.node.id.type === 'ObjectPattern')
    keys = parent.node.id.properties.map((each) => ('key' in each && !each.computed ? each.key : undefined));
  const names = keys.map((key) => key && staticKey(key, false));
  return names.every((name) => typeof name === 'string') ? names : undefined;
}

/** Also asks `runtime` for the helpers that the file takes. */
export function redirectImports(code: string, filename: string, runtime: RuntimeFile): ReturnType<Codemod> {
  const specifier = runtime.specifierFor(filename, code);
  const edits: TextEdit[] = [];
  const problems: ReturnType<Codemod>['problems'] = [];
  walk(rootOf(parseFile(code, filename).program), (path) => {
    const { node, parent } = path;
    if (node.type !== 'StringLiteral' || !node.loc || !parent || !isSpecifier(path, code)) return;
    const loc = node.loc.start;
    if (node.value === TAGS_MODULE)
      problems.push({
        message: `This use of ${TAGS_MODULE} is not a tag, so it has no plain form. Remove it.`,
        loc,
      });
    const exported = runtime.exportsOf(node.value);
    if (!exported) return;

    const taken = namesTaken(parent);
    const unknown = taken?.find((name) => !exported.includes(name));
    const type = taken?.find((name) => !runtime.canHold(name));
    if (unknown) problems.push({ message: `${node.value} does not export ${unknown}.`, loc });
    else if (type) problems.push({ message: `${type} is a type, so --runtime-file must end in .ts.`, loc });
    else {
      runtime.request(taken ?? exported.filter((name) => runtime.canHold(name)));
      edits.push(replace(node, quoted(specifier, code.charAt(startOf(node)))));
    }
  });
  if (edits.length === 0) return { code, problems };
  return { code: mergeImports(editText(code, edits), filename, new Set([specifier])), problems };
}
