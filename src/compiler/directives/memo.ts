import { closest, type Path, unwrap } from '../ast.ts';
import { arrow, attributesOf, type Code, js, jsx } from '../code.ts';
import type { Directive, Use } from '../directive.ts';
import { isRepeatable } from '../effects.ts';
import type { Element } from '../element.ts';
import type { File } from '../file.ts';
import { domTag } from '../jsx.ts';
import { rowKey } from './for.ts';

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
    const keys = [...(file.memoRows.get(use) ?? [])].map((loop) => rowKey(file, loop, use.path));
    const props = { key, site, deps: value, rows: keys.length > 0 ? js`[${keys}]` : undefined, render };
    return jsx(file.reactHelper('Memo'), attributesOf(props, use.attribute));
  },
};

/** A model at `at` writes to a position in the loop's source, so a memo between them must notice when its row moves. */
export function dependOnRow(file: File, loop: Use, at: Path): void {
  for (let path: Path | undefined = at; path; path = path.parent) {
    const memo = file.findUse(path.node, 'memo');
    if (memo) file.memoRows.set(memo, new Set(file.memoRows.get(memo)).add(loop));
    if (file.findUse(path.node, 'for') === loop) return;
  }
}

/** The key is needed on every render, but the element's spreads must run only when it renders again. */
function wrapperKey(use: Use, { file, props }: Element): Code | undefined {
  const spreads = props.spreadsOver('key');
  if (spreads.every(({ argument }) => isRepeatable(argument))) {
    const { defaultKey } = props;
    const key = props.takeKey();
    // A row with a default key takes the key out of its spreads, where React would warn of it.
    if (spreads.length > 0) props.defaultKey = defaultKey;
    return key;
  }
  if (props.defaultKey || props.written('key')) file.report('memo-key', use.attribute);
  props.defaultKey = undefined;
  return undefined;
}

/** A bound select reads its options' own values from its children, and cannot see into a wrapper. */
export function isBoundOption({ file, path, domTag: tag }: Element): boolean {
  if (tag !== 'option' && tag !== 'optgroup') return false;
  const select = closest(path, ({ node }) => node.type === 'JSXElement' && domTag(node) === 'select');
  return !!select && !!file.findUse(select.node, 'model');
}
