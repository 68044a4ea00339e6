import { unwrap } from '../../syntax/ast.ts';
import { isRepeatable } from '../../syntax/effects.ts';
import { arrow, attributesOf, type Code, js, jsx } from '../core/code.ts';
import type { Element } from '../core/element.ts';
import type { Directive, DirectiveUse } from '../core/feature.ts';
import { isBoundOption } from './shared/bound-option.ts';
import { memoRows, rowKey } from './shared/rows.ts';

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

    const key = wrapperKey(use, element);
    const site = file.site('memoSite');
    const render = arrow([], inner());
    const keys = [...(file.state(memoRows).get(use) ?? [])].map((loop) => rowKey(file, loop, use.path));
    const props = { key, site, deps: value, rows: keys.length > 0 ? js`[${keys}]` : undefined, render };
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
