import type * as t from '@babel/types';
import { isParseError, parseFile } from '../../../src/syntax/parse.ts';
import type { Project } from '../share/project.ts';
import { nodesIn } from './nodes.ts';

/** The tree, or the offset at which the parser gave up. */
function attempt(code: string, filename: string): t.File | number {
  try {
    return parseFile(code, filename);
  } catch (error) {
    if (!isParseError(error)) throw error;
    return error.pos;
  }
}

/** Code with types is TSX whatever was chosen. As JSX, `useState<string>('')` would be two comparisons. */
export function languageOf({ code, language }: Project): Project['language'] {
  if (language === 'tsx' || /@flow(?![\w/-])/.test(code)) return language;
  const asTsx = attempt(code, 'App.tsx');
  if (typeof asTsx !== 'number')
    return nodesIn(asTsx.program).some(({ type }) => type.startsWith('TS')) ? 'tsx' : 'jsx';
  const asJsx = attempt(code, 'App.jsx');
  return typeof asJsx === 'number' && asJsx < asTsx ? 'tsx' : 'jsx';
}
