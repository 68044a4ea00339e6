import type { Convention, Models } from '../../../core/options.ts';
import { CHECKED, CLOSE, each, RADIO, VALUE, withFlatNames } from './shared.ts';

const OPENED: Convention = { prop: 'opened', event: 'onChange' };

export const MANTINE: Models = {
  '@mantine/core': withFlatNames({
    '*': VALUE,
    ...each(['Checkbox', 'Checkbox.Card', 'Chip', 'Menu.CheckboxItem', 'Switch'], CHECKED),
    Radio: RADIO,
    ...each(['Dialog', 'Drawer', 'Drawer.Root', 'Modal', 'Modal.Root'], { ...CLOSE, prop: 'opened' }),
    ...each(['Menu', 'NavLink', 'Popover'], OPENED),
    ...each(
      ['MultiSelect', 'Select', 'TagsInput'],
      [VALUE, { prop: 'searchValue', event: 'onSearchChange' }],
    ),
    PasswordInput: [VALUE, { prop: 'visible', event: 'onVisibilityChange' }],
    Spoiler: { prop: 'expanded', event: 'onExpandedChange' },
    Stepper: { prop: 'active', event: 'onStepClick' },
    Toggle: { prop: 'active', event: 'onActiveChange' },
  }),
};
