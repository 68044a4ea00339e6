/** Refs that keep a field in step with its model where React does not: during hydration, and when a form is reset. */

type TextField = HTMLInputElement | HTMLTextAreaElement;

const bound = /* @__PURE__ */ new WeakSet<object>();

const isNew = (field: object | null): field is object => !!field && !bound.has(field) && !!bound.add(field);

/** React watches a field through a property of its own. Preact has none, and leaves no default value to compare with. */
const isWatched = (field: object, property: string): boolean => ({}).hasOwnProperty.call(field, property);

/** What React has rendered the field with. An element that React reuses for a bound field shows that, and was not edited. */
export const renderedProps = (field: object): Record<string, unknown> =>
  Object.entries(field).find(([key]) => key.startsWith('__reactProps'))?.[1] ?? {};

/** Has React report `value` as an edit, though it has already seen the field hold it. */
export function replayText(field: TextField, value: string): void {
  const hasFocus = field.matches(':focus');
  const { selectionStart, selectionEnd } = field;
  field.value = `${value}0`;
  Reflect.set(Object.getPrototypeOf(field), 'value', value, field);
  if (hasFocus && selectionStart !== null) field.setSelectionRange(selectionStart, selectionEnd);
  // The user typed before hydration. If the field has lost the focus since, send `change`, so that `_lazy` writes too.
  field.dispatchEvent(new Event(hasFocus ? 'input' : 'change', { bubbles: true }));
}

/** Preact's `onChange` is the DOM's, which comes only on blur. A render before that would erase the text. */
function reportEachKey({ target }: Event): void {
  target?.dispatchEvent(new CustomEvent('change'));
}

/** Writes text that was typed before hydration. It waits for the commit to end, so that each write sees the one before. */
export function keepText(field: TextField | null): void {
  if (!isNew(field)) return;
  if (!isWatched(field, 'value')) return field.addEventListener?.('input', reportEachKey);
  if (field.value === field.defaultValue) return;
  // The browser corrects some values by itself: an empty slider stands in the middle.
  const untouched = field.cloneNode() as TextField;
  const { value } = field;
  untouched.value = field.defaultValue;
  if (untouched.value !== value) queueMicrotask(() => replayText(field, value));
}

/**
 * `form.reset()` gives each field its default value, which React sets only once. So just before a reset, we make
 * the present value the default.
 */
function keepThroughReset({ target }: Event): void {
  for (const field of Array.from((target as HTMLFormElement).elements ?? []) as HTMLInputElement[]) {
    if (!bound.has(field)) continue;
    if ('options' in field) {
      for (const option of Array.from(field.options as HTMLOptionsCollection))
        option.defaultSelected = option.selected;
    } else if (/^(checkbox|radio)$/.test(field.type)) field.defaultChecked = field.checked;
    // React leaves the default of a number input alone while it has the focus.
    else field.defaultValue = field.value;
  }
}

export function watchResets(field: Element): void {
  // Listen in the capture phase, as a handler may stop the event. Listen again as it bubbles, as a handler may have
  // changed the model.
  for (const isCapture of [true, false])
    field.getRootNode?.().addEventListener('reset', keepThroughReset, isCapture);
}

/** For a checkbox, a radio, or an input whose type is known only at run time. */
export function keepInput(field: HTMLInputElement | null): void {
  if (!field || bound.has(field)) return;
  watchResets(field);
  if (!/^(checkbox|radio)$/.test(field.type)) return keepText(field);
  const { checked } = field;
  // Choosing a radio unchecks another one. Only the checked one should report the edit.
  const isEdited = checked !== field.defaultChecked && (checked || field.type === 'checkbox');
  if (!isNew(field) || !isWatched(field, 'checked') || !isEdited) return;
  if (renderedProps(field).checked === checked) return;
  queueMicrotask(() => {
    field.checked = !checked;
    field.click();
  });
}

export function keepSelect(select: HTMLSelectElement | null): void {
  if (!isNew(select) || !select.options) return;
  watchResets(select);
  const options = Array.from(select.options);
  // Only a server marks options as selected in the HTML.
  if (!options.some((option) => option.defaultSelected)) return;
  const chosen = options.filter((option) => option.selected);
  if (String(renderedProps(select).value) === String(chosen.map(({ value }) => value))) return;
  // Of two options with one value, a single select shows only the last.
  const isEdited = (option: HTMLOptionElement): boolean => option.selected !== option.defaultSelected;
  if (!(select.multiple ? options : chosen).some(isEdited)) return;
  queueMicrotask(() => {
    for (const option of Array.from(select.options)) option.selected = chosen.includes(option);
    select.dispatchEvent(new Event('change', { bubbles: true }));
  });
}
