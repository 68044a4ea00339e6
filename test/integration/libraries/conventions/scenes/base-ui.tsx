import {
  Accordion,
  AlertDialog,
  Autocomplete,
  Checkbox,
  CheckboxGroup,
  Collapsible,
  Combobox,
  ContextMenu,
  Dialog,
  Drawer,
  Input,
  Menu,
  NavigationMenu,
  NumberField,
  OTPField,
  Popover,
  PreviewCard,
  Radio,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  Toggle,
  ToggleGroup,
  Tooltip,
} from '@base-ui/react';
import type { ElementType, ReactNode } from 'react';
import {
  click,
  FRUITS,
  hover,
  hovers,
  OPEN,
  opens,
  PEAR,
  picks,
  rightClick,
  scene,
  selects,
  slides,
  ticks,
  toggles,
  types,
} from './kit.ts';

const popup = (
  { Portal, Positioner, Popup }: Record<'Portal' | 'Positioner' | 'Popup', ElementType>,
  content: ReactNode = 'Body',
) => (
  <Portal>
    <Positioner>
      <Popup>{content}</Popup>
    </Positioner>
  </Portal>
);
const inMenu = (item: ReactNode) => (
  <Menu.Root open>
    <Menu.Trigger />
    {popup(Menu, item)}
  </Menu.Root>
);

export default [
  types('', '7', (v, setV) => <Input x-model={v} />),
  types('', '7', (v, setV) => <Input x-model:value={v} />),
  ticks((v, setV) => <Checkbox.Root x-model={v}>Pear</Checkbox.Root>),
  ticks((v, setV) => <Switch.Root x-model={v}>Pear</Switch.Root>),
  ticks((v, setV) => inMenu(<Menu.CheckboxItem x-model={v}>Pear</Menu.CheckboxItem>)),
  toggles((v, setV) => <Toggle x-model={v} />),
  picks<string[]>([], ['pear'], (v, setV) => (
    <Accordion.Root x-model={v}>
      <Accordion.Item value="pear">
        <Accordion.Trigger>Pear</Accordion.Trigger>
      </Accordion.Item>
    </Accordion.Root>
  )),
  types('', '7', (v, setV) => (
    <Autocomplete.Root x-model={v}>
      <Autocomplete.Input />
    </Autocomplete.Root>
  )),
  picks<string[]>([], ['pear'], (v, setV) => (
    <CheckboxGroup x-model={v}>
      <Checkbox.Root value="pear">Pear</Checkbox.Root>
    </CheckboxGroup>
  )),
  selects<string | null>(null, 'Pear', (v, setV) => (
    <Combobox.Root x-model={v}>
      <Combobox.Input />
      {popup(
        Combobox,
        <Combobox.List>
          <Combobox.Item value="Pear">Pear</Combobox.Item>
        </Combobox.List>,
      )}
    </Combobox.Root>
  )),
  picks('', 'pear', (v, setV) =>
    inMenu(
      <Menu.RadioGroup x-model={v}>
        <Menu.RadioItem value="pear">Pear</Menu.RadioItem>
      </Menu.RadioGroup>,
    ),
  ),
  picks<string | null>(
    null,
    'pear',
    (v, setV) => (
      <NavigationMenu.Root x-model={v}>
        <NavigationMenu.List>
          <NavigationMenu.Item value="pear">
            <NavigationMenu.Trigger>Pear</NavigationMenu.Trigger>
          </NavigationMenu.Item>
        </NavigationMenu.List>
        {popup(NavigationMenu)}
      </NavigationMenu.Root>
    ),
    { steps: [hover(PEAR)] },
  ),
  scene<number | null>(5, 6, { steps: [click('button')], shows: 'input[value="6"]' }, (v, setV) => (
    <NumberField.Root x-model={v}>
      <NumberField.Increment />
      <NumberField.Input />
    </NumberField.Root>
  )),
  types('', '7', (v, setV) => (
    <OTPField.Root x-model={v} length={1}>
      <OTPField.Input />
    </OTPField.Root>
  )),
  picks('', 'pear', (v, setV) => (
    <RadioGroup x-model={v}>
      <Radio.Root value="pear">Pear</Radio.Root>
    </RadioGroup>
  )),
  selects<string | null>(null, 'pear', (v, setV) => (
    <Select.Root x-model={v} items={FRUITS}>
      <Select.Trigger>
        <Select.Value />
      </Select.Trigger>
      {popup(Select, <Select.Item value="pear">Pear</Select.Item>)}
    </Select.Root>
  )),
  slides(5, 6, (v, setV) => (
    <Slider.Root x-model={v}>
      <Slider.Control>
        <Slider.Thumb />
      </Slider.Control>
    </Slider.Root>
  )),
  picks('apple', 'pear', (v, setV) => (
    <Tabs.Root x-model={v}>
      <Tabs.List>
        <Tabs.Tab value="apple" />
        <Tabs.Tab value="pear">Pear</Tabs.Tab>
      </Tabs.List>
    </Tabs.Root>
  )),
  picks<string[]>([], ['pear'], (v, setV) => (
    <ToggleGroup x-model={v}>
      <Toggle value="pear">Pear</Toggle>
    </ToggleGroup>
  )),
  opens((v, setV) => (
    <AlertDialog.Root x-model={v}>
      <AlertDialog.Trigger>Open</AlertDialog.Trigger>
      <AlertDialog.Portal>
        <AlertDialog.Popup>Body</AlertDialog.Popup>
      </AlertDialog.Portal>
    </AlertDialog.Root>
  )),
  opens((v, setV) => (
    <Collapsible.Root x-model={v}>
      <Collapsible.Trigger>Open</Collapsible.Trigger>
      <Collapsible.Panel>Body</Collapsible.Panel>
    </Collapsible.Root>
  )),
  opens(
    (v, setV) => (
      <ContextMenu.Root x-model={v}>
        <ContextMenu.Trigger>Open</ContextMenu.Trigger>
        {popup(ContextMenu)}
      </ContextMenu.Root>
    ),
    { steps: [rightClick(OPEN)] },
  ),
  opens((v, setV) => (
    <Dialog.Root x-model={v}>
      <Dialog.Trigger>Open</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Popup>Body</Dialog.Popup>
      </Dialog.Portal>
    </Dialog.Root>
  )),
  opens((v, setV) => (
    <Drawer.Root x-model={v}>
      <Drawer.Trigger>Open</Drawer.Trigger>
      <Drawer.Portal>
        <Drawer.Viewport>
          <Drawer.Popup>Body</Drawer.Popup>
        </Drawer.Viewport>
      </Drawer.Portal>
    </Drawer.Root>
  )),
  opens((v, setV) => (
    <Menu.Root x-model={v}>
      <Menu.Trigger>Open</Menu.Trigger>
      {popup(Menu)}
    </Menu.Root>
  )),
  hovers((v, setV) =>
    inMenu(
      <Menu.SubmenuRoot x-model={v}>
        <Menu.SubmenuTrigger delay={0}>Open</Menu.SubmenuTrigger>
        {popup(Menu)}
      </Menu.SubmenuRoot>,
    ),
  ),
  opens((v, setV) => (
    <Popover.Root x-model={v}>
      <Popover.Trigger>Open</Popover.Trigger>
      {popup(Popover)}
    </Popover.Root>
  )),
  hovers((v, setV) => (
    <PreviewCard.Root x-model={v}>
      <PreviewCard.Trigger delay={0}>Open</PreviewCard.Trigger>
      {popup(PreviewCard)}
    </PreviewCard.Root>
  )),
  hovers((v, setV) => (
    <Tooltip.Root x-model={v}>
      <Tooltip.Trigger delay={0}>Open</Tooltip.Trigger>
      {popup(Tooltip)}
    </Tooltip.Root>
  )),
];
