/** Turns each rewrite of a file's plain JSX into edits of its own. */
import type * as t from '@babel/types';
import type { Rule } from 'eslint';
import { readDirectives, type ResolvedOptions } from '../../../compiler/index.ts';
import { startOfBody } from '../../../emit/text/index.ts';
import { allPaths } from '../../../rewrite/paths.ts';
import { isCondition } from '../../../rewrite/plain/conditions.ts';
import type { PlainFile } from '../../../rewrite/plain/file.ts';
import { findRewrites, type Rewrite } from '../../../rewrite/plain/index.ts';
import { splice } from '../../../rewrite/splice.ts';
import type { Imported, Replacement } from '../../../rewrite/text.ts';
import { newlineOf } from '../../../syntax/lines.ts';
import { traceExternal } from '../../../syntax/trace.ts';
import { parseIfValid } from '../../../syntax/parse.ts';
import { endOf, startOf, type TextEdit } from '../../../syntax/ranges.ts';
import { typesIn } from './types.ts';

export type Fix = Omit<Rewrite, 'edits'> & { edits: TextEdit[] };

export function findFixes({ sourceCode, filename }: Rule.RuleContext, options: ResolvedOptions): Fix[] {
  const source = sourceCode.text;
  const ast = /<\/|\/>/.test(source) && parseIfValid(source, filename);
  if (!ast) return [];
  const file = readDirectives(ast.program, options, { filename });
  const plain = { source, ast, file, paths: allPaths(file.root), typeOf: typesIn(sourceCode, filename) };
  const { rewrites, left } = findRewrites(plain);
  // A condition around an uncertain loop would repeat that loop's suggestion.
  const suggestions = left.flatMap(({ node, suggestion }) =>
    suggestion && !isCondition(node) ? suggestion : [],
  );
  return [...rewrites, ...suggestions].flatMap((rewrite) => {
    const edits = editsOf(plain, rewrite);
    return edits ? { ...rewrite, edits } : [];
  });
}

/** Gives nothing if an import is needed whose name is taken. */
function editsOf(plain: PlainFile, { path, edits }: Rewrite): TextEdit[] | undefined {
  let wanted: Imported | undefined;
  const { code } = splice(plain, edits, (imported) => (wanted = imported).imported).output;
  const { start, end } = edits[0] as Replacement;
  const edit = { start, end, text: code.slice(start, code.length - (plain.source.length - end)) };
  if (!wanted) return [edit];

  const { scopes, survey } = plain.file;
  const { module, imported } = wanted;
  const existing = traceExternal(scopes, { type: 'Identifier', name: imported }, path);
  if (existing?.source === module && existing.names.join() === imported) return [edit];
  if (survey.identifiers.has(imported) || plain.ast.program.sourceType === 'script') return undefined;
  return [importEdit(plain, wanted), edit];
}

function importEdit({ source, ast }: PlainFile, { module, imported }: Imported): TextEdit {
  const imports = ast.program.body.filter(
    (node): node is t.ImportDeclaration => node.type === 'ImportDeclaration',
  );
  const last = imports
    .find((node) => node.source.value === module && node.importKind !== 'type')
    ?.specifiers.at(-1);
  if (last?.type === 'ImportSpecifier')
    return { start: endOf(last), end: endOf(last), text: `, ${imported}` };
  const quote = imports[0] ? source.charAt(startOf(imports[0].source)) : "'";
  const at = startOfBody(ast);
  return {
    start: at,
    end: at,
    text: `import { ${imported} } from ${quote}${module}${quote};${newlineOf(source)}`,
  };
}
