import type { Models } from '../../../core/options.ts';
import {
  CHECKED_CHANGE,
  type Components,
  each,
  OPEN_CHANGE,
  PRESSED_CHANGE,
  RADIO,
  VALUE_CHANGE,
} from './shared.ts';

const MENU = { Root: OPEN_CHANGE, Sub: OPEN_CHANGE, CheckboxItem: CHECKED_CHANGE, RadioGroup: VALUE_CHANGE };

const PRIMITIVES: Record<string, Components> = {
  Accordion: { Root: VALUE_CHANGE },
  AlertDialog: { Root: OPEN_CHANGE },
  Checkbox: { Root: CHECKED_CHANGE },
  Collapsible: { Root: OPEN_CHANGE },
  ContextMenu: MENU,
  Dialog: { Root: OPEN_CHANGE },
  DropdownMenu: MENU,
  HoverCard: { Root: OPEN_CHANGE },
  Menubar: { ...MENU, Root: VALUE_CHANGE },
  NavigationMenu: { Root: VALUE_CHANGE, Sub: VALUE_CHANGE },
  OneTimePasswordField: { Root: VALUE_CHANGE },
  Popover: { Root: OPEN_CHANGE },
  RadioGroup: { Root: VALUE_CHANGE },
  Select: { Root: VALUE_CHANGE },
  Slider: { Root: VALUE_CHANGE },
  Switch: { Root: CHECKED_CHANGE },
  Tabs: { Root: VALUE_CHANGE },
  Toast: { Root: OPEN_CHANGE },
  Toggle: { Root: PRESSED_CHANGE },
  ToggleGroup: { Root: VALUE_CHANGE },
  Toolbar: { ToggleGroup: VALUE_CHANGE },
  Tooltip: { Root: OPEN_CHANGE },
};

const fileOf = (name: string): string => name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** Radix ships each primitive in a package of its own, under two names, and again in and below `radix-ui`. */
function primitiveModels(): Models {
  const all: Components = {};
  const models: Models = { 'radix-ui': all };
  for (const [primitive, parts] of Object.entries(PRIMITIVES)) {
    const own: Components = {};
    const file = fileOf(primitive);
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

const THEMES: Components = {
  ...each(['Checkbox', 'ContextMenu.CheckboxItem', 'DropdownMenu.CheckboxItem', 'Switch'], CHECKED_CHANGE),
  ...each(
    [
      'CheckboxCards.Root',
      'CheckboxGroup.Root',
      'ContextMenu.RadioGroup',
      'DropdownMenu.RadioGroup',
      'RadioCards.Root',
      'RadioGroup.Root',
      'SegmentedControl.Root',
      'Select.Root',
      'Slider',
      'Tabs.Root',
    ],
    VALUE_CHANGE,
  ),
  ...each(
    [
      'AlertDialog.Root',
      'Dialog.Root',
      'ContextMenu.Root',
      'ContextMenu.Sub',
      'DropdownMenu.Root',
      'DropdownMenu.Sub',
      'HoverCard.Root',
      'Popover.Root',
      'Tooltip',
    ],
    OPEN_CHANGE,
  ),
  Radio: RADIO,
};

/** The file of `Select` exports its parts by themselves, to be imported as a namespace. */
function themesModels(): Models {
  const models: Models = { '@radix-ui/themes': THEMES };
  for (const [name, convention] of Object.entries(THEMES)) {
    const [component = '', part] = name.split('.');
    if (part) (models[`@radix-ui/themes/components/${fileOf(component)}`] ??= {})[part] = convention;
  }
  return models;
}

export const RADIX: Models = { ...primitiveModels(), ...themesModels() };
