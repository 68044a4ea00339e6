/** Has TypeScript check what no assignment shows: a select's options, and the objects around a model. Builds get none of this code. */
import { childPath, unwrap } from '../../../syntax/ast.ts';
import { hasEffect, suspends } from '../../../syntax/effects.ts';
import {
  domTag,
  findAttribute,
  isElement,
  mayHaveAttribute,
  renderedText,
  writtenValue,
} from '../../../syntax/jsx.ts';
import { hasEmptyFallback } from '../../../syntax/trace.ts';
import { contains } from '../../../syntax/ranges.ts';
import { bind, blame, call, type Code, isGenerated, js, literal, original } from '../../core/code.ts';
import type { Model } from './model.ts';
import { isPosition, meansTheSame } from './target/path.ts';

/** The argument that TypeScript refuses if an option does not fit. */
export const OPTION_MARK = '@option';

/** The argument that TypeScript refuses if a write would leave an object incomplete, or no member of its union. */
export const PARENT_MARK = '@parent';

/** `user?.name` makes a user that has only a name, and `payment.kind` a card with a bank's fields. */
export function checkParents({ element, target: { trace, state }, attribute, use }: Model): void {
  const { file } = element;
  if (!file.isForTypes || !state) return;
  const checks: Code[] = [];
  for (const [index, step] of trace.steps.toReversed().slice(0, state.depth).entries()) {
    if (step.kind === 'item' || !step.from) break;
    const { from } = step;
    const written = unwrap(from.node);
    const parent = hasEmptyFallback(written) ? written.left : from.node;
    const key = step.kind === 'key' ? literal(step.key) : step.node;
    const parts = step.kind === 'key' ? [parent] : [parent, step.node];
    if (parts.some((part) => hasEffect(part) || !meansTheSame(file, part, from, use.path))) break;
    const flags = [isPosition(file, step), index === 0].map(literal);
    checks.push(call(file.helper('checkParent'), parent, js`[${[key, ...flags]}]`, literal(PARENT_MARK)));
    // A parent that is read with no `?.` or fallback is there, and so are those above it.
    if (!step.isOptional && !hasEmptyFallback(written)) break;
  }
  if (checks.length > 0) element.wrapCreated(attribute, (created) => js`(${[...checks, created]})`);
}

export function checkOptions({ element, target: { read }, converter, attribute }: Model): void {
  const { file, path: select } = element;
  if (!file.isForTypes) return;
  const options = file.survey.jsx
    .filter(isElement)
    .filter(({ node }) => domTag(node) === 'option' && contains(select.node, node));
  // `check` may emit this code, in which the model is read once more and the options move into a function.
  const canCheck = !converter && (isGenerated(read) || !hasEffect(read)) && !suspends(select.node);

  // An alias of a loop over the options may shadow the model's names.
  const model = file.names.local('model');
  const constants: Code[] = [];
  for (const option of options) {
    const { openingElement, children } = option.node;
    const isChecked =
      canCheck && !['disabled', 'hidden'].some((name) => mayHaveAttribute(openingElement, name));
    const check = (value: Code): Code =>
      isChecked
        ? call(file.helper('checkOption'), value, model, literal(OPTION_MARK))
        : call(file.helper('optionValue'), value);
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
  if (canCheck && options.length > 0)
    element.wrapCreated(attribute, (created) => bind([model], [read], js`(${[...constants, created]})`));
}
