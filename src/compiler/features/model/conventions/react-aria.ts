import type { Convention, Models } from '../../../core/options.ts';
import { each, VALUE } from './shared.ts';

const OPEN: Convention = { prop: 'isOpen', event: 'onOpenChange' };
const SELECTED_KEY: Convention = { prop: 'selectedKey', event: 'onSelectionChange' };
const SELECTED_KEYS: Convention = { prop: 'selectedKeys', event: 'onSelectionChange' };
const EXPANDED_KEYS: Convention = { prop: 'expandedKeys', event: 'onExpandedChange' };
const INPUT_VALUE: Convention = { prop: 'inputValue', event: 'onInputChange' };

export const REACT_ARIA: Models = {
  'react-aria-components': {
    '*': VALUE,
    ...each(['Checkbox', 'CheckboxField', 'Switch', 'SwitchField', 'ToggleButton'], {
      prop: 'isSelected',
      event: 'onChange',
    }),
    ...each(['DialogTrigger', 'MenuTrigger', 'Modal', 'ModalOverlay', 'Popover', 'TooltipTrigger'], OPEN),
    ...each(['GridList', 'ListBox', 'Menu', 'MenuSection', 'TagGroup', 'ToggleButtonGroup'], SELECTED_KEYS),
    ...each(['DatePicker', 'DateRangePicker'], [VALUE, OPEN]),
    Autocomplete: INPUT_VALUE,
    ComboBox: [VALUE, SELECTED_KEY, INPUT_VALUE],
    Disclosure: { prop: 'isExpanded', event: 'onExpandedChange' },
    DisclosureGroup: EXPANDED_KEYS,
    Select: [VALUE, SELECTED_KEY, OPEN],
    Table: [SELECTED_KEYS, { prop: 'sortDescriptor', event: 'onSortChange' }],
    Tabs: SELECTED_KEY,
    Tree: [SELECTED_KEYS, EXPANDED_KEYS],
  },
};
