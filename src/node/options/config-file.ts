/** Reads options from a JSON file that may have comments, and gives a mistake in it a line and a column. */
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { OptionsError } from '../../compiler/index.ts';
import { locate } from '../../syntax/lines.ts';
import { isFileError } from '../errors.ts';
import { readSource } from '../source.ts';

export interface ConfigFile {
  path: string;
  options: Record<string, unknown>;
  /** `path:line:column` of an option such as `directives[0].name`, or of the nearest one around it. */
  placeOf(option: string): string;
}

/** @throws OptionsError */
export function readConfigFile(path: string): ConfigFile {
  const text = readText(path);
  function placeAt(offset: number): string {
    const { line, column } = locate(text, offset);
    return `${path}:${line}:${column + 1}`;
  }

  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    // `CommaExpected` becomes "comma expected".
    const reason = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw new OptionsError(`${placeAt(errors[0].offset)}: This is not valid JSON: ${reason.toLowerCase()}.`);
  }
  if (!tree) return { path, options: {}, placeOf: () => path };
  if (tree.type !== 'object')
    throw new OptionsError(`${placeAt(tree.offset)}: The options of jsx-directives must be an object.`);

  // jsonc-parser makes objects with no prototype. A trip through JSON makes them plain ones.
  const options = JSON.parse(JSON.stringify(getNodeValue(tree))) as Record<string, unknown>;
  delete options.$schema;
  return { path, options, placeOf: (option) => placeAt(offsetOf(tree, `.${option}`) ?? tree.offset) };
}

function readText(path: string): string {
  try {
    return readSource(path).text;
  } catch (error) {
    throw isFileError(error) ? new OptionsError(error.message, { cause: error }) : error;
  }
}

/** `rest` is the way from `node` to the option, such as `.models.antd` or `[0].name`. A key may hold dots itself. */
function offsetOf(node: Node, rest: string): number | undefined {
  const steps = (node.children ?? []).map((child, index) => {
    const [key, value = child] = child.type === 'property' ? (child.children ?? []) : [];
    return { name: key ? `.${key.value}` : `[${index}]`, offset: child.offset, value };
  });
  const step = steps.findLast(
    ({ name }) => rest.startsWith(name) && /^[.[]|^$/.test(rest.slice(name.length)),
  );
  return step && (offsetOf(step.value, rest.slice(step.name.length)) ?? step.offset);
}
