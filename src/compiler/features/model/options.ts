/** Has TypeScript compare the options of a select with its model. Builds get none of this code. */
import { childPath } from '../../../syntax/ast.ts';
import { hasEffect, suspends } from '../../../syntax/effects.ts';
import {
  domTag,
  findAttribute,
  isElement,
  mayHaveAttribute,
  renderedText,
  writtenValue,
} from '../../../syntax/jsx.ts';
import { contains } from '../../../syntax/ranges.ts';
import { bind, blame, call, type Code, js, literal, original } from '../../core/code.ts';
import type { Model } from './model.ts';

/** The argument that TypeScript refuses if an option does not fit. */
export const OPTION_MARK = '@option';

export function checkOptions({ element, target: { read }, converter, attribute }: Model): void {
  const { file, path: select } = element;
  // `check` may emit this code, in which the model is read once more and the options move into a function.
  if (!file.isForTypes || converter || hasEffect(read) || suspends(select.node)) return;
  const options = file.survey.jsx
    .filter(isElement)
    .filter(({ node }) => domTag(node) === 'option' && contains(select.node, node))
    .filter(
      ({ node }) => !['disabled', 'hidden'].some((name) => mayHaveAttribute(node.openingElement, name)),
    );
  if (options.length === 0) return;

  // An alias of a loop over the options may shadow the model's names.
  const model = file.names.local('model');
  const check = (value: Code): Code => call(file.helper('checkOption'), value, model, literal(OPTION_MARK));
  const constants: Code[] = [];
  for (const option of options) {
    const { openingElement, children } = option.node;
    const written = findAttribute(openingElement, 'value');
    const value = written && writtenValue(written);
    const [label] = children;
    if (!written && children.length === 1 && label?.type === 'JSXText')
      constants.push(blame(label, check(literal(renderedText(label)))));
    else if (value?.type === 'StringLiteral') constants.push(blame(value, check(literal(value.value))));
    else if (written?.value && value && !value.type.startsWith('JSX')) {
      const braces = childPath(childPath(option, written), written.value);
      file.edits.push({ path: childPath(braces, value, 'expression'), code: check(original(value)) });
    }
  }
  element.wrapCreated(attribute, (created) => bind([model], [read], js`(${[...constants, created]})`));
}
