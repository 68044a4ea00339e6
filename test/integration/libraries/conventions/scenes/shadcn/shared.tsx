// These scenes run in both styles.
import { AlertDialog } from '@/components/ui/alert-dialog';
import { Calendar } from '@/components/ui/calendar';
import { Checkbox } from '@/components/ui/checkbox';
import { Collapsible } from '@/components/ui/collapsible';
import { Command, CommandDialog, CommandInput, CommandItems } from '@/components/ui/command';
import {
  ContextMenu,
  ContextMenuCheckboxItem,
  ContextMenuRadioGroup,
  ContextMenuSub,
} from '@/components/ui/context-menu';
import { Dialog } from '@/components/ui/dialog';
import { Drawer } from '@/components/ui/drawer';
import {
  DropdownMenu,
  DropdownMenuCheckboxItem,
  DropdownMenuRadioGroup,
  DropdownMenuSub,
} from '@/components/ui/dropdown-menu';
import { HoverCard } from '@/components/ui/hover-card';
import { Input } from '@/components/ui/input';
import { InputOTP } from '@/components/ui/input-otp';
import { MenubarCheckboxItem, MenubarRadioGroup, MenubarSub, OpenMenubar } from '@/components/ui/menubar';
import { Popover } from '@/components/ui/popover';
import { RadioGroup } from '@/components/ui/radio-group';
import { Sheet } from '@/components/ui/sheet';
import { SidebarProvider, SidebarTrigger } from '@/components/ui/sidebar';
import { Switch } from '@/components/ui/switch';
import { Tabs } from '@/components/ui/tabs';
import { Toggle } from '@/components/ui/toggle';
import { Tooltip } from '@/components/ui/tooltip';
import type { ReactNode } from 'react';
import {
  click,
  hover,
  hovers,
  OPEN,
  opens,
  PEAR,
  picks,
  rightClick,
  scene,
  text,
  ticks,
  toggles,
  types,
} from '../kit.ts';
import { inside } from '@/components/ui/parts';

const { contextMenu, dropdownMenu, menubar } = inside;
const inContextMenu = (item: ReactNode) => <ContextMenu open>{contextMenu.content(item)}</ContextMenu>;
const inDropdown = (item: ReactNode) => <DropdownMenu open>{dropdownMenu.content(item)}</DropdownMenu>;
const inMenubar = (item: ReactNode) => <OpenMenubar>{menubar.content(item)}</OpenMenubar>;
const submenu = { steps: [hover(PEAR)] };
const day = new Date(2020, 4, 15);

export default [
  opens((v, setV) => <AlertDialog x-model={v}>{inside.alertDialog}</AlertDialog>),
  scene<Date | undefined>(
    undefined,
    day,
    { steps: [click(text('15'))], shows: '[aria-selected=true]' },
    (v, setV) => <Calendar x-model={v} mode="single" defaultMonth={day} />,
  ),
  ticks((v, setV) => <Checkbox x-model={v}>Pear</Checkbox>),
  opens((v, setV) => <Collapsible x-model={v}>{inside.collapsible}</Collapsible>),
  picks('apple', 'pear', (v, setV) => (
    <Command x-model={v}>
      <CommandItems />
    </Command>
  )),
  opens((v, setV) => <CommandDialog x-model={v}>{inside.dialog}</CommandDialog>),
  types('', '7', (v, setV) => (
    <Command>
      <CommandInput x-model={v} />
      <CommandItems />
    </Command>
  )),
  opens((v, setV) => <ContextMenu x-model={v}>{contextMenu.content()}</ContextMenu>, {
    steps: [rightClick(OPEN)],
  }),
  opens((v, setV) => inContextMenu(<ContextMenuSub x-model={v}>{contextMenu.sub}</ContextMenuSub>), submenu),
  ticks((v, setV) => inContextMenu(<ContextMenuCheckboxItem x-model={v}>Pear</ContextMenuCheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inContextMenu(<ContextMenuRadioGroup x-model={v}>{contextMenu.radio}</ContextMenuRadioGroup>),
  ),
  opens((v, setV) => <Dialog x-model={v}>{inside.dialog}</Dialog>),
  opens((v, setV) => <Drawer x-model={v}>{inside.drawer}</Drawer>),
  opens((v, setV) => <DropdownMenu x-model={v}>{dropdownMenu.content()}</DropdownMenu>),
  opens((v, setV) => inDropdown(<DropdownMenuSub x-model={v}>{dropdownMenu.sub}</DropdownMenuSub>), submenu),
  ticks((v, setV) => inDropdown(<DropdownMenuCheckboxItem x-model={v}>Pear</DropdownMenuCheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inDropdown(<DropdownMenuRadioGroup x-model={v}>{dropdownMenu.radio}</DropdownMenuRadioGroup>),
  ),
  hovers((v, setV) => <HoverCard x-model={v}>{inside.hoverCard}</HoverCard>),
  types('', '7', (v, setV) => <Input x-model={v} />),
  types<number | null>(null, 7, (v, setV) => <Input type="number" x-model_number={v} />),
  types('', '7', (v, setV) => (
    <InputOTP x-model={v} maxLength={4}>
      Pear
    </InputOTP>
  )),
  opens((v, setV) => inMenubar(<MenubarSub x-model={v}>{menubar.sub}</MenubarSub>), submenu),
  ticks((v, setV) => inMenubar(<MenubarCheckboxItem x-model={v}>Pear</MenubarCheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inMenubar(<MenubarRadioGroup x-model={v}>{menubar.radio}</MenubarRadioGroup>),
  ),
  opens((v, setV) => <Popover x-model={v}>{inside.popover}</Popover>),
  picks('', 'pear', (v, setV) => <RadioGroup x-model={v}>{inside.radioGroup}</RadioGroup>),
  opens((v, setV) => <Sheet x-model={v}>{inside.dialog}</Sheet>),
  toggles((v, setV) => (
    <SidebarProvider x-model={v}>
      <SidebarTrigger />
    </SidebarProvider>
  )),
  ticks((v, setV) => <Switch x-model={v}>Pear</Switch>),
  picks('apple', 'pear', (v, setV) => <Tabs x-model={v}>{inside.tabs}</Tabs>),
  toggles((v, setV) => <Toggle x-model={v} />),
  hovers((v, setV) => <Tooltip x-model={v}>{inside.tooltip}</Tooltip>),
];
