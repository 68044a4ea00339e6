import { rendersSomething } from '../../syntax/jsx.ts';
import { attribute, type Code, js, jsx, NULL } from '../core/code.ts';
import type { Element } from '../core/element.ts';
import type { Directive } from '../core/feature.ts';
import { customFeature } from './custom/index.ts';
import { importFragment } from './shared/preact.ts';

export const wrapIfDirective: Directive = {
  name: 'wrap-if',
  help: 'Renders the element around its children while the condition is truthy, and else the children alone.',
  example: 'wrap-if={condition}',
  value: 'required',

  lower(use, element, inner) {
    const { file, path } = element;
    if (file.isReplaced(path.node))
      file.report('needs-element', use.attribute, { name: use.name, tag: element.tagName });
    if (element.find('show') || element.uses.some(({ feature }) => feature === customFeature))
      file.report('wrapper-hides', use.attribute);

    // The key must be there in both cases. One in a spread is an attribute of the wrapper's.
    const key = element.key.takeWritten();
    const choice = js`${use.value ?? NULL} ? ${inner()} : ${childrenAlone(element)}`;
    return key ? jsx(importFragment(file), [attribute('key', key, use.attribute)], [choice]) : choice;
  },
};

/** An only child gets no fragment, which a parent that clones its child could not see through. */
function childrenAlone({ file, path }: Element): Code {
  const children = file.children.get(path.node) ?? path.node.children;
  const [only, other] = children.filter(rendersSomething);
  if (!only) return NULL;
  if (other || only.type === 'JSXText' || only.type === 'JSXSpreadChild') return jsx(undefined, [], children);
  return only.type === 'JSXExpressionContainer' ? only.expression : only;
}
