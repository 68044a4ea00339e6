import { type Branch, chooseBranch } from './shared/branches.ts';
import { type Code, literal, NULL } from '../core/code.ts';
import type { Directive, DirectiveUse } from '../core/feature.ts';
import type { Element } from '../core/element.ts';
import { withNames } from './let.ts';

const isLoop = ({ file, path }: Element): boolean =>
  file.directivesOf(path.node).some(({ feature }) => feature.repeats);

const isFilteredLoop = (element: Element): boolean => isLoop(element) && !!element.find('if');

function branchOf({ feature, value, sees }: DirectiveUse, element: Element, body: Code): Branch {
  const test = value ?? NULL;
  if (!sees || (feature === ifDirective && element.find('else-if')?.sees)) return { test, body };
  // This chain is joined with `??`, where `null` means "not taken". A branch that is taken but renders `null` must give
  // `false` instead.
  const mayBeNull =
    element.file.isReplaced(element.path.node) ||
    element.find('wrap-if') ||
    (feature !== ifDirective && element.find('if'));
  return {
    test,
    body: mayBeNull ? element.file.orElse(body, literal(false)) : body,
    around: (choice) => withNames(sees, choice),
  };
}

export const ifDirective: Directive = {
  name: 'if',
  help: 'Renders the element only while the condition is truthy.',
  example: 'if={condition}',
  value: 'required',

  lower(use, element, inner) {
    const branches: Branch[] = [branchOf(use, element, inner())];
    // Inside a loop or an else-if the condition stands alone: what follows belongs to the outer directive.
    const siblings = isLoop(element) || element.find('else-if') ? undefined : element.siblings;

    let previous = element;
    for (let next = siblings?.take('else-if', 'else'); next; next = siblings?.take('else-if', 'else')) {
      if (isFilteredLoop(previous)) element.file.report('else-after-loop', next.use.attribute, next.use);
      if (next.use.feature === elseDirective) return chooseBranch(branches, next.lower());
      branches.push(branchOf(next.use, next.element, next.lower()));
      previous = next.element;
    }
    return chooseBranch(branches);
  },
};

/** A chain takes its own branches, so one that is lowered by itself has no chain. */
const lowerStrayBranch: Directive['lower'] = (use, element, inner): Code => {
  const previous = element.siblings?.before(element);
  const code = previous && isFilteredLoop(previous) ? 'else-after-loop' : 'else-without-if';
  element.file.report(code, use.attribute, use);
  return use.value ? chooseBranch([branchOf(use, element, inner())]) : inner();
};

export const elseIfDirective: Directive = {
  name: 'else-if',
  otherNames: ['elseif'],
  help: 'Renders the element if no branch before it was taken and the condition is truthy.',
  example: 'else-if={condition}',
  value: 'required',
  group: 'continuation',
  lower: lowerStrayBranch,
};

export const elseDirective: Directive = {
  name: 'else',
  help: 'Renders the element if no branch before it was taken.',
  example: 'else',
  value: 'none',
  group: 'continuation',
  lower: lowerStrayBranch,
};
