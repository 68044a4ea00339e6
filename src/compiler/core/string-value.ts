/** Reports a string that stands where an expression belongs, with the mend if the string holds one. */
import { parseExpression } from '@babel/parser';
import type * as t from '@babel/types';
import { isTypeScript } from '../../syntax/extensions.ts';
import { jsxName, writtenValue } from '../../syntax/jsx.ts';
import type { File } from './file.ts';

export function reportStringValue(
  file: File,
  attribute: t.JSXAttribute,
  example: string,
  fits?: (value: t.Expression) => boolean,
): void {
  const name = jsxName(attribute.name);
  const written = writtenValue(attribute);
  const text = written?.type === 'StringLiteral' ? written.value.trim() : '';
  const mended = `${name}={${text}}`;
  const value = parseValue(mended, file.filename);
  const diagnostic = file.report('string-value', attribute, { name, example: value ? mended : example });
  if (value && (fits?.(value) ?? true)) diagnostic.fix = mended;
}

/** The value of `attribute`, if that text is one attribute and no more. */
function parseValue(attribute: string, filename = ''): t.Expression | undefined {
  try {
    const element = parseExpression(`<a ${attribute}/>`, {
      sourceType: 'module',
      plugins: isTypeScript(filename) ? ['jsx', 'typescript'] : ['jsx'],
    });
    const first = element.type === 'JSXElement' ? element.openingElement.attributes[0] : undefined;
    const isWhole = first?.type === 'JSXAttribute' && first.end === '<a '.length + attribute.length;
    const value = isWhole ? writtenValue(first) : undefined;
    // Babel reads `{a, b}`, but other compilers refuse it.
    return value?.type === 'SequenceExpression' && !value.extra?.parenthesized ? undefined : value;
  } catch {
    return undefined;
  }
}
