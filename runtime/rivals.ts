/** Lets a choice that only looks like the model give way to one that is the model. */
import { isSame } from './convert.ts';
import { keepInput } from './fields.ts';

/** The checked inputs on the page, with their models. */
const marked = {
  exact: /* @__PURE__ */ new Map<HTMLInputElement, unknown>(),
  alike: /* @__PURE__ */ new Map<HTMLInputElement, unknown>(),
};

/** With the model `7`, the radio `"7"` is checked unless its group has a radio `7`. This takes its mark back. */
function settleRivals(field: HTMLInputElement, match: 'exact' | 'alike'): void {
  const model = marked[match].get(field);
  for (const [other, otherModel] of marked[match === 'exact' ? 'alike' : 'exact']) {
    const isRival =
      isSame(model, otherModel) &&
      (['value', 'name', 'form'] as const).every((key) => other[key] === field[key]);
    if (!isRival) continue;
    [field.checked, other.checked] = [match === 'exact', match !== 'exact'];
    // React puts the mark back at the end of a click, too.
    field.ownerDocument.defaultView?.addEventListener('click', settleAll);
  }
}

const settleAll = (): void => marked.alike.forEach((_, field) => settleRivals(field, 'alike'));

/** An input cannot know its rivals while it is rendered. This ref is new each time, as React checks the input again. */
export function markAs(match: 'exact' | 'alike', model: unknown): (field: HTMLInputElement | null) => void {
  let own: HTMLInputElement;
  return (field) => {
    if (!field) return void marked[match].delete(own);
    keepInput(field);
    marked[match].set((own = field), model);
    settleRivals(field, match);
  };
}
