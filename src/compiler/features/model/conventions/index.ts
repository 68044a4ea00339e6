/** The form components of well-known libraries that do not take `value` and report it first to `onChange`. */
import type { Convention, Models } from '../../../core/options.ts';

const CHECKED: Convention = { prop: 'checked', event: 'onChange' };
const CHECKED_CHANGE: Convention = { prop: 'checked', event: 'onCheckedChange' };
const VALUE_CHANGE: Convention = { prop: 'value', event: 'onValueChange' };
const SECOND_ARGUMENT: Convention = { prop: 'value', event: 'onChange', argument: 1 };
const ACTIVE_KEY: Convention = { prop: 'activeKey', event: 'onChange' };
const CURRENT: Convention = { prop: 'current', event: 'onChange' };

const MENU = { CheckboxItem: CHECKED_CHANGE, RadioGroup: VALUE_CHANGE };

const RADIX: Record<string, Record<string, Convention>> = {
  Accordion: { Root: VALUE_CHANGE },
  Checkbox: { Root: CHECKED_CHANGE },
  ContextMenu: MENU,
  DropdownMenu: MENU,
  Menubar: MENU,
  OneTimePasswordField: { Root: VALUE_CHANGE },
  RadioGroup: { Root: VALUE_CHANGE },
  Select: { Root: VALUE_CHANGE },
  Slider: { Root: VALUE_CHANGE },
  Switch: { Root: CHECKED_CHANGE },
  Tabs: { Root: VALUE_CHANGE },
  Toggle: { Root: { prop: 'pressed', event: 'onPressedChange' } },
  ToggleGroup: { Root: VALUE_CHANGE },
  Toolbar: { ToggleGroup: VALUE_CHANGE },
};

/** Radix ships each primitive in a package of its own, under two names, and again in and below `radix-ui`. */
function radixModels(): Models {
  const all: Record<string, Convention> = {};
  const models: Models = { 'radix-ui': all };
  for (const [primitive, parts] of Object.entries(RADIX)) {
    const own: Record<string, Convention> = {};
    const file = primitive.replace(/\B[A-Z]/g, '-$&').toLowerCase();
    const isUnstable = primitive === 'OneTimePasswordField';
    const namespace = isUnstable ? `unstable_${primitive}` : primitive;
    models[`@radix-ui/react-${file}`] = models[`radix-ui/${isUnstable ? 'unstable/' : ''}${file}`] = own;
    for (const [part, convention] of Object.entries(parts)) {
      for (const name of [part, part === 'Root' ? primitive : primitive + part]) {
        own[name] = all[`${namespace}.${name}`] = convention;
      }
    }
  }
  return models;
}

export const BUILT_IN_MODELS: Models = {
  'react-native': {
    Switch: VALUE_CHANGE,
    TextInput: { prop: 'value', event: 'onChangeText' },
  },
  antd: {
    Checkbox: CHECKED,
    Collapse: ACTIVE_KEY,
    Pagination: CURRENT,
    Radio: CHECKED,
    'Radio.Button': CHECKED,
    Steps: CURRENT,
    Switch: CHECKED,
    Tabs: ACTIVE_KEY,
    'Tag.CheckableTag': CHECKED,
    Transfer: { prop: 'targetKeys', event: 'onChange' },
  },
  '@mui/material': {
    Accordion: { ...SECOND_ARGUMENT, prop: 'expanded' },
    Autocomplete: SECOND_ARGUMENT,
    BottomNavigation: SECOND_ARGUMENT,
    Checkbox: CHECKED,
    FormControlLabel: CHECKED,
    Pagination: { ...SECOND_ARGUMENT, prop: 'page' },
    Radio: CHECKED,
    Rating: SECOND_ARGUMENT,
    Slider: SECOND_ARGUMENT,
    Switch: CHECKED,
    TablePagination: { prop: 'page', event: 'onPageChange', argument: 1 },
    Tabs: SECOND_ARGUMENT,
    ToggleButtonGroup: SECOND_ARGUMENT,
  },
  '@radix-ui/themes': {
    Checkbox: CHECKED_CHANGE,
    'CheckboxCards.Root': VALUE_CHANGE,
    'CheckboxGroup.Root': VALUE_CHANGE,
    'ContextMenu.CheckboxItem': CHECKED_CHANGE,
    'ContextMenu.RadioGroup': VALUE_CHANGE,
    'DropdownMenu.CheckboxItem': CHECKED_CHANGE,
    'DropdownMenu.RadioGroup': VALUE_CHANGE,
    Radio: CHECKED,
    'RadioCards.Root': VALUE_CHANGE,
    'RadioGroup.Root': VALUE_CHANGE,
    'SegmentedControl.Root': VALUE_CHANGE,
    'Select.Root': VALUE_CHANGE,
    Slider: VALUE_CHANGE,
    Switch: CHECKED_CHANGE,
    'Tabs.Root': VALUE_CHANGE,
  },
  ...radixModels(),
};

/** shadcn/ui copies its components into the project. These are by the name of their file there. */
export const SHADCN_MODELS: Models = {
  switch: { Switch: CHECKED_CHANGE },
};
