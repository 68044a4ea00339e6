/** Stands for every file of shadcn/ui in its Base UI style. `inside` has what the scenes put inside a component. */
import * as Base from '@base-ui/react';
import type { ComponentProps, ElementType, PropsWithChildren, ReactNode } from 'react';
import { wrap } from './common.tsx';

export * from './common.tsx';

export const Accordion = wrap<Base.Accordion.Root.Props>(Base.Accordion.Root);
export const AlertDialog = wrap<Base.AlertDialog.Root.Props>(Base.AlertDialog.Root);
export const Checkbox = wrap(Base.Checkbox.Root);
export const Collapsible = wrap(Base.Collapsible.Root);
export const CommandDialog = wrap<Base.Dialog.Root.Props>(Base.Dialog.Root);
export const ContextMenu = wrap(Base.ContextMenu.Root);
export const ContextMenuCheckboxItem = wrap(Base.ContextMenu.CheckboxItem);
export const ContextMenuRadioGroup = wrap(Base.ContextMenu.RadioGroup);
export const ContextMenuSub = wrap(Base.ContextMenu.SubmenuRoot);
export const Dialog = wrap<Base.Dialog.Root.Props>(Base.Dialog.Root);
export const Drawer = wrap<Base.Drawer.Root.Props>(Base.Drawer.Root);
export const DropdownMenu = wrap<Base.Menu.Root.Props>(Base.Menu.Root);
export const DropdownMenuCheckboxItem = wrap(Base.Menu.CheckboxItem);
export const DropdownMenuRadioGroup = wrap(Base.Menu.RadioGroup);
export const DropdownMenuSub = wrap(Base.Menu.SubmenuRoot);
export const HoverCard = wrap<Base.PreviewCard.Root.Props>(Base.PreviewCard.Root);
export const Input = (props: ComponentProps<'input'>) => <Base.Input {...props} />;
export const MenubarCheckboxItem = wrap(Base.Menu.CheckboxItem);
export const MenubarRadioGroup = wrap(Base.Menu.RadioGroup);
export const MenubarSub = wrap(Base.Menu.SubmenuRoot);
export const NavigationMenu = wrap<Base.NavigationMenu.Root.Props>(Base.NavigationMenu.Root);
export const Popover = wrap<Base.Popover.Root.Props>(Base.Popover.Root);
export const RadioGroup = wrap<Base.RadioGroup.Props>(Base.RadioGroup);
export const Select = Base.Select.Root;
export const Sheet = wrap<Base.Dialog.Root.Props>(Base.Dialog.Root);
export const Slider = (props: Base.Slider.Root.Props) => (
  <Base.Slider.Root {...props}>
    <Base.Slider.Control>
      <Base.Slider.Thumb />
    </Base.Slider.Control>
  </Base.Slider.Root>
);
export const Switch = wrap(Base.Switch.Root);
export const Tabs = wrap(Base.Tabs.Root);
export const Toggle = wrap<Base.Toggle.Props>(Base.Toggle);
export const ToggleGroup = wrap<Base.ToggleGroup.Props>(Base.ToggleGroup);
export const Tooltip = (props: Base.Tooltip.Root.Props) => (
  <Base.Tooltip.Provider delay={0}>
    <Base.Tooltip.Root {...props} />
  </Base.Tooltip.Provider>
);

type Parts = Record<'Trigger' | 'Portal' | 'Popup', ElementType> & {
  Positioner?: ElementType;
  Viewport?: ElementType;
};
export function popup(
  { Portal, Viewport = 'div', Positioner = Viewport, Popup }: Parts,
  content: ReactNode = 'Body',
) {
  return (
    <Portal>
      <Positioner>
        <Popup>{content}</Popup>
      </Positioner>
    </Portal>
  );
}
const opener = (parts: Parts, content?: ReactNode) => (
  <>
    <parts.Trigger>Open</parts.Trigger>
    {popup(parts, content)}
  </>
);

const menu = (parts: typeof Base.ContextMenu | typeof Base.Menu) => ({
  content: (items?: ReactNode) => opener(parts, items),
  sub: (
    <>
      <parts.SubmenuTrigger>Pear</parts.SubmenuTrigger>
      {popup(parts)}
    </>
  ),
  radio: <parts.RadioItem value="pear">Pear</parts.RadioItem>,
});

export const inside = {
  alertDialog: opener(Base.AlertDialog),
  collapsible: (
    <>
      <Base.Collapsible.Trigger>Open</Base.Collapsible.Trigger>
      <Base.Collapsible.Panel>Body</Base.Collapsible.Panel>
    </>
  ),
  contextMenu: menu(Base.ContextMenu),
  dialog: opener(Base.Dialog),
  drawer: opener(Base.Drawer),
  dropdownMenu: menu(Base.Menu),
  hoverCard: opener(Base.PreviewCard),
  menubar: menu(Base.Menu),
  popover: opener(Base.Popover),
  radioGroup: <Base.Radio.Root value="pear">Pear</Base.Radio.Root>,
  tabs: (
    <Base.Tabs.List>
      <Base.Tabs.Tab value="pear">Pear</Base.Tabs.Tab>
    </Base.Tabs.List>
  ),
  tooltip: opener(Base.Tooltip),
};

export const OpenMenubar = ({ children }: PropsWithChildren) => (
  <Base.Menubar>
    <Base.Menu.Root open>{children}</Base.Menu.Root>
  </Base.Menubar>
);
