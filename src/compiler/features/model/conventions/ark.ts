/** Ark UI, and Chakra UI 3, which is built on it. Most of their events report an object that holds the value. */
import type { Convention, Models } from '../../../core/options.ts';
import {
  CHECKED_CHANGE,
  type Components,
  each,
  OPEN_CHANGE,
  PRESSED_CHANGE,
  VALUE_CHANGE,
  withFlatNames,
} from './shared.ts';

const VALUE: Convention = { ...VALUE_CHANGE, field: 'value' };
const CHECKED: Convention = { ...CHECKED_CHANGE, field: 'checked' };
const OPEN: Convention = { ...OPEN_CHANGE, field: 'open' };
const INPUT_VALUE: Convention = { prop: 'inputValue', event: 'onInputValueChange', field: 'inputValue' };
const PAGE: Convention = { prop: 'page', event: 'onPageChange', field: 'page' };

const BOTH: Components = {
  ...each(['Checkbox.Root', 'Switch.Root'], CHECKED),
  ...each(
    [
      'Accordion.Root',
      'DateInput.Root',
      'Editable.Root',
      'Listbox.Root',
      'Menu.RadioItemGroup',
      'NumberInput.Root',
      'PinInput.Root',
      'RadioGroup.Root',
      'RatingGroup.Root',
      'SegmentGroup.Root',
      'Slider.Root',
      'Tabs.Root',
    ],
    VALUE,
  ),
  ...each(
    [
      'Collapsible.Root',
      'Dialog.Root',
      'Drawer.Root',
      'FloatingPanel.Root',
      'HoverCard.Root',
      'Menu.Root',
      'Popover.Root',
      'Tooltip.Root',
    ],
    OPEN,
  ),
  ...each(['ColorPicker.Root', 'DatePicker.Root', 'Select.Root'], [VALUE, OPEN]),
  'Carousel.Root': PAGE,
  'Combobox.Root': [VALUE, OPEN, INPUT_VALUE],
  'FileUpload.Root': { prop: 'acceptedFiles', event: 'onFileChange', field: 'acceptedFiles' },
  'Menu.CheckboxItem': CHECKED_CHANGE,
  'Pagination.Root': [PAGE, { prop: 'pageSize', event: 'onPageSizeChange', field: 'pageSize' }],
  'Steps.Root': { prop: 'step', event: 'onStepChange', field: 'step' },
  'TagsInput.Root': [VALUE, INPUT_VALUE],
  'Toggle.Root': PRESSED_CHANGE,
  'TreeView.Root': [
    { prop: 'selectedValue', event: 'onSelectionChange', field: 'selectedValue' },
    { prop: 'expandedValue', event: 'onExpandedChange', field: 'expandedValue' },
    { prop: 'checkedValue', event: 'onCheckedChange', field: 'checkedValue' },
  ],
};

export const ARK: Models = {
  '@ark-ui/react': withFlatNames({
    ...BOTH,
    ...each(['AngleSlider.Root', 'NavigationMenu.Root', 'ToggleGroup.Root'], VALUE),
    'Checkbox.Group': VALUE_CHANGE,
    'PasswordInput.Root': { prop: 'visible', event: 'onVisibilityChange', field: 'visible' },
  }),
  '@chakra-ui/react': {
    ...withFlatNames({
      ...BOTH,
      'ActionBar.Root': OPEN,
      'CheckboxCard.Root': CHECKED,
      'RadioCard.Root': VALUE,
    }),
    // Not as `CheckboxGroup`: Chakra 2 has that name too, and there it takes `value` and `onChange`.
    'Checkbox.Group': VALUE_CHANGE,
  },
};
