import { unwrap } from '../../syntax/ast.ts';
import { isRepeatable } from '../../syntax/effects.ts';
import { arrow, attributesOf, type Code, js, jsx } from '../core/code.ts';
import type { Element } from '../core/element.ts';
import { type Directive, type DirectiveUse, isDirectiveUse } from '../core/feature.ts';
import { isBoundOption } from './shared/bound-option.ts';
import { checkLateReads } from './shared/late-reads.ts';
import { memoNeeds } from './shared/rows.ts';

export const memoDirective: Directive = {
  name: 'memo',
  help: 'Renders the element once, or again only when one of the listed values changes.',
  example: 'memo={[a, b]}',
  value: 'optional',

  lower(use, element, inner) {
    const { file } = element;
    const { value } = use;
    if (value && /^JSX|Literal$|^(Object|ArrowFunction|Function)Expression$/.test(unwrap(value).type)) {
      file.report('bad-memo', value);
    }
    if (isBoundOption(element)) file.report('hidden-option', use.attribute, use);

    const { attributes } = element.path.node.openingElement;
    // The key, and the values of the directives outside this one, are read at once.
    const outer = element.uses.slice(0, element.uses.indexOf(use) + 1).filter(isDirectiveUse);
    const late = attributes.filter(
      (entry) =>
        entry !== element.props.written('key') && !outer.some(({ attribute }) => attribute === entry),
    );
    checkLateReads(file, use.name, element.path, [...late, ...element.path.node.children]);

    const key = wrapperKey(use, element);
    const site = file.site('memoSite');
    const render = arrow([], inner());
    const needs = [...(file.state(memoNeeds).get(use)?.values() ?? [])].flat();
    const props = { key, site, deps: value, needs: needs.length > 0 ? js`[${needs}]` : undefined, render };
    return jsx(file.reactHelper('Memo'), attributesOf(props, use.attribute));
  },
};

/** The key is needed on every render, but the element's spreads must run only when it renders again. */
function wrapperKey(use: DirectiveUse, { file, props, key }: Element): Code | undefined {
  if (props.spreadsOver('key').every(({ argument }) => isRepeatable(argument))) return key.takeAhead();
  if (key.isExpected) file.report('memo-key', use.attribute);
  key.dropDefault();
  return undefined;
}
