/** The form components of well-known libraries that do not take `value` and report it first to `onChange`. */
import type { Convention, Models } from '../../options.ts';

const CHECKED: Convention = { prop: 'checked', event: 'onChange' };
const CHECKED_CHANGE: Convention = { prop: 'checked', event: 'onCheckedChange' };
const VALUE_CHANGE: Convention = { prop: 'value', event: 'onValueChange' };
const SECOND_ARGUMENT: Convention = { prop: 'value', event: 'onChange', argument: 1 };

const MENU = { CheckboxItem: CHECKED_CHANGE, RadioGroup: VALUE_CHANGE };

const RADIX: Record<string, Record<string, Convention>> = {
  Checkbox: { Root: CHECKED_CHANGE },
  ContextMenu: MENU,
  DropdownMenu: MENU,
  Menubar: MENU,
  RadioGroup: { Root: VALUE_CHANGE },
  Select: { Root: VALUE_CHANGE },
  Slider: { Root: VALUE_CHANGE },
  Switch: { Root: CHECKED_CHANGE },
  Tabs: { Root: VALUE_CHANGE },
  Toggle: { Root: { prop: 'pressed', event: 'onPressedChange' } },
  ToggleGroup: { Root: VALUE_CHANGE },
  Toolbar: { ToggleGroup: VALUE_CHANGE },
};

/** Radix ships each primitive in a package of its own, under two names, and again in `radix-ui`. */
function radixModels(): Models {
  const all: Record<string, Convention> = {};
  const models: Models = { 'radix-ui': all };
  for (const [primitive, parts] of Object.entries(RADIX)) {
    const own: Record<string, Convention> = {};
    models[`@radix-ui/react${primitive.replace(/[A-Z]/g, '-$&').toLowerCase()}`] = own;
    for (const [part, convention] of Object.entries(parts)) {
      for (const name of [part, part === 'Root' ? primitive : primitive + part]) {
        own[name] = all[`${primitive}.${name}`] = convention;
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
    Radio: CHECKED,
    'Radio.Button': CHECKED,
    Switch: CHECKED,
    'Tag.CheckableTag': CHECKED,
    Transfer: { prop: 'targetKeys', event: 'onChange' },
  },
  '@mui/material': {
    Autocomplete: SECOND_ARGUMENT,
    Checkbox: CHECKED,
    FormControlLabel: CHECKED,
    Radio: CHECKED,
    Rating: SECOND_ARGUMENT,
    Slider: SECOND_ARGUMENT,
    Switch: CHECKED,
    Tabs: SECOND_ARGUMENT,
    ToggleButtonGroup: SECOND_ARGUMENT,
  },
  ...radixModels(),
};
