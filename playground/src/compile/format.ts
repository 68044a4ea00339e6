/** Lays the output out for reading, in a way that positions can follow. */
import type { Project } from '../share/project.ts';
import type { Formatted } from './result.ts';

/** The characters that Prettier neither adds nor drops. */
const STABLE = /[^\s(){},;'"\\|]/g;

const offsetsIn = (code: string) => Array.from(code.matchAll(STABLE), ({ index }) => index);

/** Gives nothing if the two texts cannot be matched up; the output is then shown as it is. */
export async function format(code: string, language: Project['language']): Promise<Formatted | undefined> {
  try {
    const [prettier, ...plugins] = await Promise.all([
      import('prettier/standalone'),
      import('prettier/plugins/babel'),
      import('prettier/plugins/estree'),
    ]);
    const text = await prettier.format(code, {
      parser: language === 'tsx' ? 'babel-ts' : 'babel',
      plugins,
      singleQuote: true,
      quoteProps: 'preserve',
    });
    const [before, after] = [offsetsIn(code), offsetsIn(text)];
    return before.length === after.length ? { code: text, before, after } : undefined;
  } catch {
    return undefined;
  }
}
