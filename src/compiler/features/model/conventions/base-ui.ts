import type { Models } from '../../../core/options.ts';
import { CHECKED_CHANGE, each, OPEN_CHANGE, PRESSED_CHANGE, VALUE_CHANGE } from './shared.ts';

/** `Input` and `Field.Control` have no entry, as both `onChange` and `onValueChange` work on them. */
export const BASE_UI: Models = {
  '@base-ui/react': {
    ...each(
      ['Checkbox.Root', 'ContextMenu.CheckboxItem', 'Menu.CheckboxItem', 'Switch.Root'],
      CHECKED_CHANGE,
    ),
    ...each(
      [
        'Accordion.Root',
        'Autocomplete.Root',
        'CheckboxGroup',
        'Combobox.Root',
        'ContextMenu.RadioGroup',
        'Menu.RadioGroup',
        'NavigationMenu.Root',
        'NumberField.Root',
        'OTPField.Root',
        'RadioGroup',
        'Select.Root',
        'Slider.Root',
        'Tabs.Root',
        'ToggleGroup',
      ],
      VALUE_CHANGE,
    ),
    ...each(
      [
        'AlertDialog.Root',
        'Collapsible.Root',
        'ContextMenu.Root',
        'ContextMenu.SubmenuRoot',
        'Dialog.Root',
        'Drawer.Root',
        'Menu.Root',
        'Menu.SubmenuRoot',
        'Popover.Root',
        'PreviewCard.Root',
        'Tooltip.Root',
      ],
      OPEN_CHANGE,
    ),
    Toggle: PRESSED_CHANGE,
  },
};
