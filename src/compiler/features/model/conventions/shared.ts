/** The conventions that several libraries have. */
import type { Convention, Models } from '../../../core/options.ts';

export type Components = Models[string];

/** As an entry, this also holds for `x-model:value`, which would otherwise listen to `onValueChange`. */
export const VALUE: Convention = { prop: 'value', event: 'onChange' };
export const CHECKED: Convention = { prop: 'checked', event: 'onChange' };
export const RADIO: Convention = { ...CHECKED, isRadio: true };

export const VALUE_CHANGE: Convention = { prop: 'value', event: 'onValueChange' };
export const CHECKED_CHANGE: Convention = { prop: 'checked', event: 'onCheckedChange' };
export const PRESSED_CHANGE: Convention = { prop: 'pressed', event: 'onPressedChange' };
export const OPEN_CHANGE: Convention = { prop: 'open', event: 'onOpenChange' };

export const CLOSE: Convention = { prop: 'open', event: 'onClose', writes: false };

/** The same entry under each name. */
export const each = (names: string[], entry: Components[string]): Components =>
  Object.fromEntries(names.map((name) => [name, entry]));

/** For libraries that export `Menu.RadioGroup` as `MenuRadioGroup` too. */
export const withFlatNames = (components: Components): Components => ({
  ...components,
  ...Object.fromEntries(Object.entries(components).map(([name, entry]) => [name.replace('.', ''), entry])),
});
