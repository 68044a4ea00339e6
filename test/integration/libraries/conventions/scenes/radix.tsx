import {
  Accordion,
  AlertDialog,
  Checkbox,
  Collapsible,
  ContextMenu,
  Dialog,
  DropdownMenu,
  HoverCard,
  Menubar,
  NavigationMenu,
  Popover,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  Toast,
  Toggle,
  ToggleGroup,
  Toolbar,
  Tooltip,
  unstable_OneTimePasswordField as OneTimePasswordField,
} from 'radix-ui';
import type { ReactNode } from 'react';
import {
  closes,
  escapes,
  hover,
  hovers,
  OPEN,
  opens,
  PEAR,
  picks,
  rightClick,
  selects,
  slides,
  ticks,
  toggles,
  types,
} from './kit.ts';

const inContextMenu = (item: ReactNode) => (
  <ContextMenu.Root open>
    <ContextMenu.Trigger />
    <ContextMenu.Content>{item}</ContextMenu.Content>
  </ContextMenu.Root>
);
const inDropdown = (item: ReactNode) => (
  <DropdownMenu.Root open>
    <DropdownMenu.Trigger />
    <DropdownMenu.Content>{item}</DropdownMenu.Content>
  </DropdownMenu.Root>
);
const inMenubar = (item: ReactNode) => (
  <Menubar.Root value="menu">
    <Menubar.Menu value="menu">
      <Menubar.Trigger />
      <Menubar.Content>{item}</Menubar.Content>
    </Menubar.Menu>
  </Menubar.Root>
);
const links = (
  <NavigationMenu.List>
    <NavigationMenu.Item value="pear">
      <NavigationMenu.Trigger>Pear</NavigationMenu.Trigger>
      <NavigationMenu.Content />
    </NavigationMenu.Item>
  </NavigationMenu.List>
);

export default [
  picks('', 'pear', (v, setV) => (
    <Accordion.Root x-model={v} type="single">
      <Accordion.Item value="pear">
        <Accordion.Trigger>Pear</Accordion.Trigger>
      </Accordion.Item>
    </Accordion.Root>
  )),
  escapes((v, setV) => (
    <AlertDialog.Root x-model={v}>
      <AlertDialog.Content>
        <AlertDialog.Title>Body</AlertDialog.Title>
        <AlertDialog.Description />
      </AlertDialog.Content>
    </AlertDialog.Root>
  )),
  toggles((v, setV) => <Checkbox.Root x-model={v} />),
  opens((v, setV) => (
    <Collapsible.Root x-model={v}>
      <Collapsible.Trigger>Open</Collapsible.Trigger>
      <Collapsible.Content>Body</Collapsible.Content>
    </Collapsible.Root>
  )),
  opens(
    (v, setV) => (
      <ContextMenu.Root x-model={v}>
        <ContextMenu.Trigger>Open</ContextMenu.Trigger>
        <ContextMenu.Content>Body</ContextMenu.Content>
      </ContextMenu.Root>
    ),
    { steps: [rightClick(OPEN)] },
  ),
  hovers((v, setV) =>
    inContextMenu(
      <ContextMenu.Sub x-model={v}>
        <ContextMenu.SubTrigger>Open</ContextMenu.SubTrigger>
        <ContextMenu.SubContent>Body</ContextMenu.SubContent>
      </ContextMenu.Sub>,
    ),
  ),
  ticks((v, setV) => inContextMenu(<ContextMenu.CheckboxItem x-model={v}>Pear</ContextMenu.CheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inContextMenu(
      <ContextMenu.RadioGroup x-model={v}>
        <ContextMenu.RadioItem value="pear">Pear</ContextMenu.RadioItem>
      </ContextMenu.RadioGroup>,
    ),
  ),
  escapes((v, setV) => (
    <Dialog.Root x-model={v}>
      <Dialog.Content>
        <Dialog.Title>Body</Dialog.Title>
        <Dialog.Description />
      </Dialog.Content>
    </Dialog.Root>
  )),
  opens((v, setV) => (
    <DropdownMenu.Root x-model={v}>
      <DropdownMenu.Trigger>Open</DropdownMenu.Trigger>
      <DropdownMenu.Content>Body</DropdownMenu.Content>
    </DropdownMenu.Root>
  )),
  hovers((v, setV) =>
    inDropdown(
      <DropdownMenu.Sub x-model={v}>
        <DropdownMenu.SubTrigger>Open</DropdownMenu.SubTrigger>
        <DropdownMenu.SubContent>Body</DropdownMenu.SubContent>
      </DropdownMenu.Sub>,
    ),
  ),
  ticks((v, setV) => inDropdown(<DropdownMenu.CheckboxItem x-model={v}>Pear</DropdownMenu.CheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inDropdown(
      <DropdownMenu.RadioGroup x-model={v}>
        <DropdownMenu.RadioItem value="pear">Pear</DropdownMenu.RadioItem>
      </DropdownMenu.RadioGroup>,
    ),
  ),
  hovers((v, setV) => (
    <HoverCard.Root x-model={v} openDelay={0}>
      <HoverCard.Trigger>Open</HoverCard.Trigger>
      <HoverCard.Content>Body</HoverCard.Content>
    </HoverCard.Root>
  )),
  picks('', 'pear', (v, setV) => (
    <Menubar.Root x-model={v}>
      <Menubar.Menu value="pear">
        <Menubar.Trigger>Pear</Menubar.Trigger>
        <Menubar.Content />
      </Menubar.Menu>
    </Menubar.Root>
  )),
  hovers((v, setV) =>
    inMenubar(
      <Menubar.Sub x-model={v}>
        <Menubar.SubTrigger>Open</Menubar.SubTrigger>
        <Menubar.SubContent>Body</Menubar.SubContent>
      </Menubar.Sub>,
    ),
  ),
  ticks((v, setV) => inMenubar(<Menubar.CheckboxItem x-model={v}>Pear</Menubar.CheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inMenubar(
      <Menubar.RadioGroup x-model={v}>
        <Menubar.RadioItem value="pear">Pear</Menubar.RadioItem>
      </Menubar.RadioGroup>,
    ),
  ),
  picks(
    '',
    'pear',
    (v, setV) => (
      <NavigationMenu.Root x-model={v} delayDuration={0}>
        {links}
      </NavigationMenu.Root>
    ),
    { steps: [hover(PEAR)] },
  ),
  picks(
    '',
    'pear',
    (v, setV) => (
      <NavigationMenu.Root>
        <NavigationMenu.Sub x-model={v}>{links}</NavigationMenu.Sub>
      </NavigationMenu.Root>
    ),
    { steps: [hover(PEAR)] },
  ),
  types('', '7', (v, setV) => (
    <OneTimePasswordField.Root x-model={v}>
      <OneTimePasswordField.Input />
    </OneTimePasswordField.Root>
  )),
  opens((v, setV) => (
    <Popover.Root x-model={v}>
      <Popover.Trigger>Open</Popover.Trigger>
      <Popover.Content>Body</Popover.Content>
    </Popover.Root>
  )),
  picks('', 'pear', (v, setV) => (
    <RadioGroup.Root x-model={v}>
      <RadioGroup.Item value="pear">Pear</RadioGroup.Item>
    </RadioGroup.Root>
  )),
  selects('', 'pear', (v, setV) => (
    <Select.Root x-model={v}>
      <Select.Trigger>
        <Select.Value />
      </Select.Trigger>
      <Select.Content position="popper">
        <Select.Item value="pear">
          <Select.ItemText>Pear</Select.ItemText>
        </Select.Item>
      </Select.Content>
    </Select.Root>
  )),
  slides([5], [6], (v, setV) => (
    <Slider.Root x-model={v}>
      <Slider.Thumb />
    </Slider.Root>
  )),
  toggles((v, setV) => <Switch.Root x-model={v} />),
  picks('', 'pear', (v, setV) => (
    <Tabs.Root x-model={v}>
      <Tabs.List>
        <Tabs.Trigger value="pear">Pear</Tabs.Trigger>
      </Tabs.List>
    </Tabs.Root>
  )),
  closes(
    (v, setV) => (
      <Toast.Provider duration={Infinity}>
        <Toast.Root x-model={v}>
          <Toast.Title>Body</Toast.Title>
          <Toast.Close />
        </Toast.Root>
        <Toast.Viewport />
      </Toast.Provider>
    ),
    { hides: 'li:has-text("Body")' },
  ),
  toggles((v, setV) => <Toggle.Root x-model={v} />),
  picks<string[]>([], ['pear'], (v, setV) => (
    <ToggleGroup.Root x-model={v} type="multiple">
      <ToggleGroup.Item value="pear">Pear</ToggleGroup.Item>
    </ToggleGroup.Root>
  )),
  picks('', 'pear', (v, setV) => (
    <Toolbar.Root>
      <Toolbar.ToggleGroup x-model={v} type="single">
        <Toolbar.ToggleItem value="pear">Pear</Toolbar.ToggleItem>
      </Toolbar.ToggleGroup>
    </Toolbar.Root>
  )),
  hovers((v, setV) => (
    <Tooltip.Provider delayDuration={0}>
      <Tooltip.Root x-model={v}>
        <Tooltip.Trigger>Open</Tooltip.Trigger>
        <Tooltip.Content>Body</Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  )),
];
