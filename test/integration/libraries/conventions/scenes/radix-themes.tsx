import {
  AlertDialog,
  Checkbox,
  CheckboxCards,
  CheckboxGroup,
  ContextMenu,
  Dialog,
  DropdownMenu,
  HoverCard,
  Popover,
  Radio,
  RadioCards,
  RadioGroup,
  SegmentedControl,
  Select,
  Slider,
  Switch,
  Tabs,
  Theme,
  Tooltip,
} from '@radix-ui/themes';
import type { ReactNode } from 'react';
import { escapes, hovers, OPEN, opens, picks, rightClick, selects, slides, ticks, toggles } from './kit.ts';

export const Provider = Theme;

const inContextMenu = (item: ReactNode) => (
  <ContextMenu.Root open>
    <ContextMenu.Trigger>
      <b />
    </ContextMenu.Trigger>
    <ContextMenu.Content>{item}</ContextMenu.Content>
  </ContextMenu.Root>
);
const inDropdown = (item: ReactNode) => (
  <DropdownMenu.Root open>
    <DropdownMenu.Trigger>
      <button />
    </DropdownMenu.Trigger>
    <DropdownMenu.Content>{item}</DropdownMenu.Content>
  </DropdownMenu.Root>
);
const ticked = { shows: '[aria-checked=true]' };

export default [
  toggles((v, setV) => <Checkbox x-model={v} />),
  toggles((v, setV) => <Switch x-model={v} />),
  toggles((v, setV) => <Radio x-model={v} value="pear" />),
  ticks((v, setV) => inContextMenu(<ContextMenu.CheckboxItem x-model={v}>Pear</ContextMenu.CheckboxItem>)),
  ticks((v, setV) => inDropdown(<DropdownMenu.CheckboxItem x-model={v}>Pear</DropdownMenu.CheckboxItem>)),
  picks('', 'pear', (v, setV) =>
    inContextMenu(
      <ContextMenu.RadioGroup x-model={v}>
        <ContextMenu.RadioItem value="pear">Pear</ContextMenu.RadioItem>
      </ContextMenu.RadioGroup>,
    ),
  ),
  picks('', 'pear', (v, setV) =>
    inDropdown(
      <DropdownMenu.RadioGroup x-model={v}>
        <DropdownMenu.RadioItem value="pear">Pear</DropdownMenu.RadioItem>
      </DropdownMenu.RadioGroup>,
    ),
  ),
  picks<string[]>(
    [],
    ['pear'],
    (v, setV) => (
      <CheckboxCards.Root x-model={v}>
        <CheckboxCards.Item value="pear">Pear</CheckboxCards.Item>
      </CheckboxCards.Root>
    ),
    ticked,
  ),
  picks<string[]>(
    [],
    ['pear'],
    (v, setV) => (
      <CheckboxGroup.Root x-model={v}>
        <CheckboxGroup.Item value="pear">Pear</CheckboxGroup.Item>
      </CheckboxGroup.Root>
    ),
    ticked,
  ),
  picks('', 'pear', (v, setV) => (
    <RadioCards.Root x-model={v}>
      <RadioCards.Item value="pear">Pear</RadioCards.Item>
    </RadioCards.Root>
  )),
  picks(
    '',
    'pear',
    (v, setV) => (
      <RadioGroup.Root x-model={v}>
        <RadioGroup.Item value="pear">Pear</RadioGroup.Item>
      </RadioGroup.Root>
    ),
    ticked,
  ),
  picks('', 'pear', (v, setV) => (
    <SegmentedControl.Root x-model={v}>
      <SegmentedControl.Item value="pear">Pear</SegmentedControl.Item>
    </SegmentedControl.Root>
  )),
  selects('', 'pear', (v, setV) => (
    <Select.Root x-model={v}>
      <Select.Trigger />
      <Select.Content position="popper">
        <Select.Item value="pear">Pear</Select.Item>
      </Select.Content>
    </Select.Root>
  )),
  slides([5], [6], (v, setV) => <Slider x-model={v} />),
  picks('', 'pear', (v, setV) => (
    <Tabs.Root x-model={v}>
      <Tabs.List>
        <Tabs.Trigger value="pear">Pear</Tabs.Trigger>
      </Tabs.List>
    </Tabs.Root>
  )),
  escapes((v, setV) => (
    <AlertDialog.Root x-model={v}>
      <AlertDialog.Content>
        <AlertDialog.Title>Body</AlertDialog.Title>
        <AlertDialog.Description />
      </AlertDialog.Content>
    </AlertDialog.Root>
  )),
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
      <DropdownMenu.Trigger>
        <button>Open</button>
      </DropdownMenu.Trigger>
      <DropdownMenu.Content>Body</DropdownMenu.Content>
    </DropdownMenu.Root>
  )),
  opens(
    (v, setV) => (
      <ContextMenu.Root x-model={v}>
        <ContextMenu.Trigger>
          <b>Open</b>
        </ContextMenu.Trigger>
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
  hovers((v, setV) =>
    inDropdown(
      <DropdownMenu.Sub x-model={v}>
        <DropdownMenu.SubTrigger>Open</DropdownMenu.SubTrigger>
        <DropdownMenu.SubContent>Body</DropdownMenu.SubContent>
      </DropdownMenu.Sub>,
    ),
  ),
  hovers((v, setV) => (
    <HoverCard.Root x-model={v} openDelay={0}>
      <HoverCard.Trigger>
        <b>Open</b>
      </HoverCard.Trigger>
      <HoverCard.Content>Body</HoverCard.Content>
    </HoverCard.Root>
  )),
  opens((v, setV) => (
    <Popover.Root x-model={v}>
      <Popover.Trigger>
        <button>Open</button>
      </Popover.Trigger>
      <Popover.Content>Body</Popover.Content>
    </Popover.Root>
  )),
  hovers((v, setV) => (
    <Tooltip x-model={v} content="Body" delayDuration={0}>
      <b>Open</b>
    </Tooltip>
  )),
];
