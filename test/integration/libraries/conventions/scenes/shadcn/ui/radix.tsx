/** Stands for every file of shadcn/ui in its Radix style. `inside` has what the scenes put inside a component. */
import * as Radix from 'radix-ui';
import type { ComponentProps, ElementType, PropsWithChildren, ReactNode } from 'react';
import { Drawer as Vaul } from 'vaul';
import { wrap } from './common.tsx';

export * from './common.tsx';

export const Accordion = (props: ComponentProps<typeof Radix.Accordion.Root>) => (
  <Radix.Accordion.Root {...props} />
);
export const AlertDialog = wrap(Radix.AlertDialog.Root);
export const Checkbox = wrap(Radix.Checkbox.Root);
export const Collapsible = wrap(Radix.Collapsible.Root);
export const CommandDialog = wrap(Radix.Dialog.Root);
export const ContextMenu = wrap(Radix.ContextMenu.Root);
export const ContextMenuCheckboxItem = wrap(Radix.ContextMenu.CheckboxItem);
export const ContextMenuRadioGroup = wrap(Radix.ContextMenu.RadioGroup);
export const ContextMenuSub = wrap(Radix.ContextMenu.Sub);
export const Dialog = wrap(Radix.Dialog.Root);
export const Drawer = (props: ComponentProps<typeof Vaul.Root>) => <Vaul.Root {...props} />;
export const DropdownMenu = wrap(Radix.DropdownMenu.Root);
export const DropdownMenuCheckboxItem = wrap(Radix.DropdownMenu.CheckboxItem);
export const DropdownMenuRadioGroup = wrap(Radix.DropdownMenu.RadioGroup);
export const DropdownMenuSub = wrap(Radix.DropdownMenu.Sub);
export const HoverCard = (props: Radix.HoverCard.HoverCardProps) => (
  <Radix.HoverCard.Root openDelay={0} {...props} />
);
export const Input = (props: ComponentProps<'input'>) => <input {...props} />;
export const Menubar = wrap(Radix.Menubar.Root);
export const MenubarCheckboxItem = wrap(Radix.Menubar.CheckboxItem);
export const MenubarRadioGroup = wrap(Radix.Menubar.RadioGroup);
export const MenubarSub = wrap(Radix.Menubar.Sub);
export const NavigationMenu = wrap(Radix.NavigationMenu.Root);
export const Popover = wrap(Radix.Popover.Root);
export const RadioGroup = wrap(Radix.RadioGroup.Root);
export const Select = wrap(Radix.Select.Root);
export const Sheet = wrap(Radix.Dialog.Root);
export const Slider = (props: Radix.Slider.SliderProps) => (
  <Radix.Slider.Root {...props}>
    <Radix.Slider.Thumb />
  </Radix.Slider.Root>
);
export const Switch = wrap(Radix.Switch.Root);
export const Tabs = wrap(Radix.Tabs.Root);
export const Toggle = wrap(Radix.Toggle.Root);
export const ToggleGroup = (props: ComponentProps<typeof Radix.ToggleGroup.Root>) => (
  <Radix.ToggleGroup.Root {...props} />
);
export const Tooltip = (props: Radix.Tooltip.TooltipProps) => (
  <Radix.Tooltip.Provider delayDuration={0}>
    <Radix.Tooltip.Root {...props} />
  </Radix.Tooltip.Provider>
);

type Parts = Record<'Trigger' | 'Content', ElementType>;
const opener = ({ Trigger, Content }: Parts, content: ReactNode = 'Body') => (
  <>
    <Trigger>Open</Trigger>
    <Content>{content}</Content>
  </>
);
const dialog = (parts: Parts & Record<'Title' | 'Description', ElementType>) =>
  opener(
    parts,
    <>
      <parts.Title>Body</parts.Title>
      <parts.Description />
    </>,
  );

const menu = (parts: typeof Radix.ContextMenu | typeof Radix.DropdownMenu | typeof Radix.Menubar) => ({
  content: (items?: ReactNode) => opener(parts, items),
  sub: (
    <>
      <parts.SubTrigger>Pear</parts.SubTrigger>
      <parts.SubContent>Body</parts.SubContent>
    </>
  ),
  radio: <parts.RadioItem value="pear">Pear</parts.RadioItem>,
});

export const inside = {
  alertDialog: dialog(Radix.AlertDialog),
  collapsible: opener(Radix.Collapsible),
  contextMenu: menu(Radix.ContextMenu),
  dialog: dialog(Radix.Dialog),
  drawer: dialog(Vaul),
  dropdownMenu: menu(Radix.DropdownMenu),
  hoverCard: opener(Radix.HoverCard),
  menubar: menu(Radix.Menubar),
  popover: opener(Radix.Popover),
  radioGroup: <Radix.RadioGroup.Item value="pear">Pear</Radix.RadioGroup.Item>,
  tabs: (
    <Radix.Tabs.List>
      <Radix.Tabs.Trigger value="pear">Pear</Radix.Tabs.Trigger>
    </Radix.Tabs.List>
  ),
  tooltip: opener(Radix.Tooltip),
};

export const OpenMenubar = ({ children }: PropsWithChildren) => (
  <Menubar value="menu">
    <Radix.Menubar.Menu value="menu">{children}</Radix.Menubar.Menu>
  </Menubar>
);
