import { unwrap } from '../../../syntax/ast.ts';
import { isRepeatable } from '../../../syntax/effects.ts';
import { arrow, attributesOf, type Code, js, jsx } from '../../core/code.ts';
import type { Element } from '../../core/element.ts';
import { type Directive, type DirectiveUse, isDirectiveUse } from '../../core/feature.ts';
import { isBoundOption } from '../shared/bound-option.ts';
import { checkLateReads } from '../shared/late-reads.ts';
import { memoNeeds } from '../shared/rows.ts';
import { findDependencies } from './dependencies.ts';

export const memoDirective: Directive = {
  name: 'memo',
  help: 'Renders the element once, or again only when a listed value changes. With _auto it finds those itself.',
  example: 'memo={[a, b]}',
  value: 'optional',
  modifiers: () => ['auto'],

  lower(use, element, inner) {
    const { file } = element;
    const { value } = use;
    const isAuto = use.modifiers.includes('auto');
    const modifier = use.modifiers.find((each) => each !== 'auto');
    if (modifier !== undefined)
      file.report('unknown-modifier', use.attribute, { name: use.name, modifier, known: '_auto' });
    if (value && isAuto) file.report('memo-auto-list', value);
    else if (value && /^JSX|Literal$|^(Object|ArrowFunction|Function)Expression$/.test(unwrap(value).type)) {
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
    const parts = [...late, ...element.path.node.children];
    checkLateReads(file, use.name, element.path, parts);
    const deps = isAuto ? js`[${findDependencies(element, parts)}]` : value;

    const key = wrapperKey(use, element);
    const site = file.site('memoSite');
    const render = arrow([], inner());
    const needs = [...(file.state(memoNeeds).get(use)?.values() ?? [])].flat();
    const props = { key, site, deps, needs: needs.length > 0 ? js`[${needs}]` : undefined, render };
    return jsx(file.reactHelper(isAuto ? 'AutoMemo' : 'Memo'), attributesOf(props, use.attribute));
  },
};

/** The key is needed on every render, but the element's spreads must run only when it renders again. */
function wrapperKey(use: DirectiveUse, { file, props, key }: Element): Code | undefined {
  if (props.spreadsOver('key').every(({ argument }) => isRepeatable(argument))) return key.takeAhead();
  if (key.isExpected) file.report('memo-key', use.attribute);
  key.dropDefault();
  return undefined;
}
