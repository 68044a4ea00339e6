/** The compiler's own output, tidied to be read and kept. */
import type * as t from '@babel/types';
import type { ResolvedOptions } from '../../compiler/index.ts';
import { emitText } from '../../emit/text/index.ts';
import type { TypesOf } from '../../typescript/types/index.ts';
import { parseFile } from '../../syntax/parse.ts';
import { lowerFile } from '../../transform.ts';
import type { Codemod } from '../codemod.ts';
import { findLostComment, restoreComments } from './comments.ts';
import { trackText } from './tracked-text.ts';
import { dropUnusedImports, mergeImports, respellHeader, tidyTop } from './imports.ts';
import { simplify } from './simplify/index.ts';
import { respell } from './spelling.ts';
import { styleOf } from '../../rewrite/style.ts';

export interface Ejection {
  options: ResolvedOptions;
  typesOf?: TypesOf;
  /** Collects the files in which a bound field became a plain one. */
  withPlainFields: Set<string>;
}

/** A file with an error comes back as it is: the compiler's output for it is only a best effort. */
export function lowerReadably(
  source: string,
  filename: string,
  { options, typesOf, withPlainFields }: Ejection,
): ReturnType<Codemod> {
  const parse = (code: string): t.File => parseOutput(code, filename);
  const { ast, compilation, parseError } = lowerFile(source, filename, options, { isToKeep: true });
  if (parseError) throw parseError;
  if (!ast || !compilation) return { code: source, problems: [] };
  const problems = compilation.diagnostics.map(({ message, code, loc }) => ({
    message: `${message} [${code}]`,
    loc,
  }));
  if (problems.length > 0 || compilation.edits.length === 0) return { code: source, problems };

  const style = styleOf(source, ast.program);
  const tidied = { ...compilation, header: respellHeader(compilation, style) };
  let tracked = tidyTop(trackText(emitText(source, ast, tidied)), tidied, style);
  tracked = restoreComments(tracked, source, ast.comments ?? [], parse);
  const typeOf = typesOf?.(filename, source);
  const simplified = simplify(tracked, parse(tracked.code), {
    filename,
    options,
    compilation,
    style,
    typeOf,
  });
  if (simplified.hasPlainFields) withPlainFields.add(filename);
  tracked = respell(
    simplified.tracked,
    parse(simplified.tracked.code).program,
    style,
    compilation.generatedNames,
  );

  const lost = findLostComment(ast, parse(tracked.code));
  if (lost?.loc) {
    const message = 'This comment would be lost. Move it out of the directive or tag.';
    return { code: source, problems: [{ message, loc: lost.loc.start }] };
  }
  const mayBeUnused = compilation.header.imports.map(({ local }) => local);
  if (/<Fragment\s/.test(source)) mayBeUnused.push('Fragment');
  const code = dropUnusedImports(tracked.code, filename, mayBeUnused);
  const modules = new Set(compilation.header.imports.map((entry) => entry.source));
  return { code: modules.size > 0 ? mergeImports(code, filename, modules) : code, problems };
}

/** The parser's own error would point at a place in a text that the user never sees. */
function parseOutput(code: string, filename: string): t.File {
  try {
    return parseFile(code, filename);
  } catch (cause) {
    throw new Error('The ejected code does not parse, which is a bug in jsx-directives.', { cause });
  }
}
