/** Finds directives with another prefix than the one in effect, as when only the bundler's configuration sets it. */
import { DIRECTIVE_NAMES, isDirectiveName, type ResolvedOptions } from '../../compiler/index.ts';
import { rootOf } from '../../syntax/ast.ts';
import { attributesIn, jsxName } from '../../syntax/jsx.ts';
import { parseIfValid } from '../../syntax/parse.ts';
import { surveyFile } from '../../syntax/survey.ts';
import type { Problem } from '../codemod.ts';

const ENDING = `-(?:${DIRECTIVE_NAMES.join('|')})(?:[:_][\\w$:-]*)?`;

export function findStrangers(source: string, filename: string, options: ResolvedOptions): Problem[] {
  const prefixOf = (name: string): string | undefined => {
    const prefix = new RegExp(`^(.+?)${ENDING}$`).exec(name)?.[1];
    const isKnown = prefix === 'data' || isDirectiveName(name, options) || options.allow.includes(name);
    return isKnown ? undefined : prefix;
  };
  const names = source.match(new RegExp(`(?<=\\s)[\\w$-]+${ENDING}(?==\\{)`, 'g')) ?? [];
  const ast = names.some(prefixOf) ? parseIfValid(source, filename) : undefined;
  return attributesIn(ast ? surveyFile(rootOf(ast.program)).jsx : []).flatMap(({ name, value, loc }) => {
    const prefix = value?.type === 'JSXExpressionContainer' && prefixOf(jsxName(name));
    const message = `${jsxName(name)} looks like a directive. Pass --prefix ${prefix} if it is one, or list it in the allow option.`;
    return prefix && loc ? { message, loc: loc.start } : [];
  });
}
