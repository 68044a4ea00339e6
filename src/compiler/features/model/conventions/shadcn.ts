import type { Models } from '../../../core/options.ts';
import {
  CHECKED_CHANGE,
  type Components,
  OPEN_CHANGE,
  PRESSED_CHANGE,
  VALUE,
  VALUE_CHANGE,
} from './shared.ts';

const menu = (name: string): Components => ({
  [name]: OPEN_CHANGE,
  [`${name}Sub`]: OPEN_CHANGE,
  [`${name}CheckboxItem`]: CHECKED_CHANGE,
  [`${name}RadioGroup`]: VALUE_CHANGE,
});

/**
 * shadcn/ui copies its components into the project. These are by the name of their file there, in its Radix and its
 * Base UI styles alike. `combobox` is left out: many projects have their own, with `value` and `onChange`.
 */
export const SHADCN_MODELS: Models = {
  accordion: { Accordion: VALUE_CHANGE },
  'alert-dialog': { AlertDialog: OPEN_CHANGE },
  calendar: { Calendar: { prop: 'selected', event: 'onSelect' } },
  checkbox: { Checkbox: CHECKED_CHANGE },
  collapsible: { Collapsible: OPEN_CHANGE },
  command: { Command: VALUE_CHANGE, CommandDialog: OPEN_CHANGE, CommandInput: VALUE_CHANGE },
  'context-menu': menu('ContextMenu'),
  dialog: { Dialog: OPEN_CHANGE },
  drawer: { Drawer: OPEN_CHANGE },
  'dropdown-menu': menu('DropdownMenu'),
  'hover-card': { HoverCard: OPEN_CHANGE },
  'input-otp': { InputOTP: VALUE },
  menubar: { ...menu('Menubar'), Menubar: VALUE_CHANGE },
  'navigation-menu': { NavigationMenu: VALUE_CHANGE },
  popover: { Popover: OPEN_CHANGE },
  'radio-group': { RadioGroup: VALUE_CHANGE },
  select: { Select: VALUE_CHANGE },
  sheet: { Sheet: OPEN_CHANGE },
  sidebar: { SidebarProvider: OPEN_CHANGE },
  slider: { Slider: VALUE_CHANGE },
  switch: { Switch: CHECKED_CHANGE },
  tabs: { Tabs: VALUE_CHANGE },
  toggle: { Toggle: PRESSED_CHANGE },
  'toggle-group': { ToggleGroup: VALUE_CHANGE },
  tooltip: { Tooltip: OPEN_CHANGE },
};
