// These scenes also run on Chakra UI, with its name in the import.
import {
  Accordion,
  Carousel,
  Checkbox,
  Collapsible,
  ColorPicker,
  Combobox,
  createListCollection,
  createTreeCollection,
  DateInput,
  DatePicker,
  type DateValue,
  Dialog,
  Drawer,
  Editable,
  FileUpload,
  FloatingPanel,
  HoverCard,
  Listbox,
  Menu,
  NumberInput,
  Pagination,
  parseColor,
  parseDate,
  PinInput,
  Popover,
  RadioGroup,
  RatingGroup,
  SegmentGroup,
  Select,
  Slider,
  Steps,
  Switch,
  Tabs,
  TagsInput,
  Toggle,
  Tooltip,
  TreeView,
} from '@ark-ui/react';
import type { ReactNode } from 'react';
import {
  BODY,
  click,
  FRUITS,
  hovers,
  NEXT_DAY,
  opens,
  picks,
  press,
  scene,
  selects,
  slides,
  text,
  ticks,
  toggles,
  type,
  types,
  upload,
} from './kit.ts';

const fruits = createListCollection({ items: FRUITS });
const branch = { value: 'pear', children: [{ value: 'seed' }] };
const tree = createTreeCollection<{ value: string; children?: unknown }>({
  rootNode: { value: 'root', children: [branch] },
});
const nodes = (
  <TreeView.Tree>
    <TreeView.NodeProvider node={branch} indexPath={[0]}>
      <TreeView.Branch>
        <TreeView.BranchControl>
          <TreeView.NodeCheckbox>Tick</TreeView.NodeCheckbox>
          <TreeView.BranchText>Pear</TreeView.BranchText>
        </TreeView.BranchControl>
      </TreeView.Branch>
    </TreeView.NodeProvider>
  </TreeView.Tree>
);
const inMenu = (item: ReactNode) => (
  <Menu.Root open>
    <Menu.Content>{item}</Menu.Content>
  </Menu.Root>
);
const next = { steps: [click(text('Next'))], shows: 'button:disabled' };

export default [
  toggles((v, setV) => (
    <Checkbox.Root x-model={v}>
      Pear
      <Checkbox.HiddenInput />
    </Checkbox.Root>
  )),
  toggles((v, setV) => (
    <Switch.Root x-model:checked={v}>
      Pear
      <Switch.HiddenInput />
    </Switch.Root>
  )),
  picks<string[]>([], ['pear'], (v, setV) => (
    <Checkbox.Group x-model={v}>
      <Checkbox.Root value="pear">
        Pear
        <Checkbox.HiddenInput />
      </Checkbox.Root>
    </Checkbox.Group>
  )),
  picks<string[]>([], ['pear'], (v, setV) => (
    <Accordion.Root x-model={v}>
      <Accordion.Item value="pear">
        <Accordion.ItemTrigger>Pear</Accordion.ItemTrigger>
      </Accordion.Item>
    </Accordion.Root>
  )),
  types('', '7', (v, setV) => (
    <Editable.Root x-model={v} defaultEdit>
      <Editable.Input />
    </Editable.Root>
  )),
  picks<string[]>([], ['pear'], (v, setV) => (
    <Listbox.Root x-model={v} collection={fruits}>
      <Listbox.Content>
        <Listbox.Item item={FRUITS[1]}>Pear</Listbox.Item>
      </Listbox.Content>
    </Listbox.Root>
  )),
  picks('', 'pear', (v, setV) =>
    inMenu(
      <Menu.RadioItemGroup x-model={v}>
        <Menu.RadioItem value="pear">Pear</Menu.RadioItem>
      </Menu.RadioItemGroup>,
    ),
  ),
  ticks((v, setV) =>
    inMenu(
      <Menu.CheckboxItem x-model={v} value="pear">
        Pear
      </Menu.CheckboxItem>,
    ),
  ),
  types('', '7', (v, setV) => (
    <NumberInput.Root x-model={v}>
      <NumberInput.Input />
    </NumberInput.Root>
  )),
  types([''], ['7'], (v, setV) => (
    <PinInput.Root x-model={v}>
      <PinInput.Input index={0} />
    </PinInput.Root>
  )),
  picks<string | null>(null, 'pear', (v, setV) => (
    <RadioGroup.Root x-model={v}>
      <RadioGroup.Item value="pear">
        Pear
        <RadioGroup.ItemHiddenInput />
      </RadioGroup.Item>
    </RadioGroup.Root>
  )),
  picks(
    0,
    1,
    (v, setV) => (
      <RatingGroup.Root x-model={v} count={1}>
        <RatingGroup.Control>
          <RatingGroup.Item index={1}>Pear</RatingGroup.Item>
        </RatingGroup.Control>
        <RatingGroup.HiddenInput />
      </RatingGroup.Root>
    ),
    { shows: 'input[value="1"]' },
  ),
  picks<string | null>(null, 'pear', (v, setV) => (
    <SegmentGroup.Root x-model={v}>
      <SegmentGroup.Item value="pear">
        Pear
        <SegmentGroup.ItemHiddenInput />
      </SegmentGroup.Item>
    </SegmentGroup.Root>
  )),
  slides([5], [6], (v, setV) => (
    <Slider.Root x-model={v} thumbAlignment="center">
      <Slider.Control>
        <Slider.Thumb index={0} />
      </Slider.Control>
    </Slider.Root>
  )),
  picks('apple', 'pear', (v, setV) => (
    <Tabs.Root x-model={v}>
      <Tabs.List>
        <Tabs.Trigger value="pear">Pear</Tabs.Trigger>
      </Tabs.List>
    </Tabs.Root>
  )),
  opens((v, setV) => (
    <Collapsible.Root x-model={v}>
      <Collapsible.Trigger>Open</Collapsible.Trigger>
      <Collapsible.Content>Body</Collapsible.Content>
    </Collapsible.Root>
  )),
  opens((v, setV) => (
    <Dialog.Root x-model:open={v}>
      <Dialog.Trigger>Open</Dialog.Trigger>
      <Dialog.Content>Body</Dialog.Content>
    </Dialog.Root>
  )),
  opens((v, setV) => (
    <Drawer.Root x-model={v}>
      <Drawer.Trigger>Open</Drawer.Trigger>
      <Drawer.Content>Body</Drawer.Content>
    </Drawer.Root>
  )),
  hovers((v, setV) => (
    <HoverCard.Root x-model={v} openDelay={0}>
      <HoverCard.Trigger>Open</HoverCard.Trigger>
      <HoverCard.Content>Body</HoverCard.Content>
    </HoverCard.Root>
  )),
  opens((v, setV) => (
    <Menu.Root x-model={v}>
      <Menu.Trigger>Open</Menu.Trigger>
      <Menu.Content>Body</Menu.Content>
    </Menu.Root>
  )),
  opens((v, setV) => (
    <Popover.Root x-model={v}>
      <Popover.Trigger>Open</Popover.Trigger>
      <Popover.Content>Body</Popover.Content>
    </Popover.Root>
  )),
  hovers((v, setV) => (
    <Tooltip.Root x-model={v} openDelay={0}>
      <Tooltip.Trigger>Open</Tooltip.Trigger>
      <Tooltip.Content>Body</Tooltip.Content>
    </Tooltip.Root>
  )),
  picks(
    parseColor('#000'),
    parseColor('#0f0'),
    (v, setV) => (
      <ColorPicker.Root x-model={v} inline>
        <ColorPicker.SwatchTrigger value="#0f0">Pear</ColorPicker.SwatchTrigger>
      </ColorPicker.Root>
    ),
    { shows: '[data-state=checked]' },
  ),
  opens((v, setV) => (
    <ColorPicker.Root x-model:open={v}>
      <ColorPicker.Trigger>Open</ColorPicker.Trigger>
      <ColorPicker.Content>Body</ColorPicker.Content>
    </ColorPicker.Root>
  )),
  picks<DateValue[]>(
    [],
    [parseDate('2020-05-06')],
    (v, setV) => (
      <DatePicker.Root x-model={v}>
        <DatePicker.Input />
        <DatePicker.PresetTrigger value={[parseDate('2020-05-06')]}>Pear</DatePicker.PresetTrigger>
      </DatePicker.Root>
    ),
    { shows: 'input[value="05/06/2020"]' },
  ),
  opens((v, setV) => (
    <DatePicker.Root x-model:open={v}>
      <DatePicker.Trigger>Open</DatePicker.Trigger>
      <DatePicker.Content>Body</DatePicker.Content>
    </DatePicker.Root>
  )),
  selects<string[]>([], ['pear'], (v, setV) => (
    <Select.Root x-model={v} collection={fruits}>
      <Select.Trigger>
        <Select.ValueText />
      </Select.Trigger>
      <Select.Content>
        <Select.Item item={FRUITS[1]}>Pear</Select.Item>
      </Select.Content>
    </Select.Root>
  )),
  opens((v, setV) => (
    <Select.Root x-model:open={v} collection={fruits}>
      <Select.Trigger>Open</Select.Trigger>
      <Select.Content>Body</Select.Content>
    </Select.Root>
  )),
  picks<string[]>(
    [],
    ['pear'],
    (v, setV) => (
      <Combobox.Root x-model={v} collection={fruits} open>
        <Combobox.Input />
        <Combobox.Content>
          <Combobox.Item item={FRUITS[1]}>Pear</Combobox.Item>
        </Combobox.Content>
      </Combobox.Root>
    ),
    { shows: '[role=option][data-state=checked]' },
  ),
  opens((v, setV) => (
    <Combobox.Root x-model:open={v} collection={fruits}>
      <Combobox.Input />
      <Combobox.Trigger>Open</Combobox.Trigger>
      <Combobox.Content>Body</Combobox.Content>
    </Combobox.Root>
  )),
  types('', '7', (v, setV) => (
    <Combobox.Root x-model:inputValue={v} collection={fruits}>
      <Combobox.Input />
      <Combobox.Content />
    </Combobox.Root>
  )),
  scene(0, 1, next, (v, setV) => (
    <Carousel.Root x-model={v} slideCount={2}>
      <Carousel.ItemGroup>
        <Carousel.Item index={0}>Apple</Carousel.Item>
        <Carousel.Item index={1}>Pear</Carousel.Item>
      </Carousel.ItemGroup>
      <Carousel.NextTrigger>Next</Carousel.NextTrigger>
    </Carousel.Root>
  )),
  scene(1, 2, next, (v, setV) => (
    <Pagination.Root x-model={v} count={20} pageSize={10}>
      <Pagination.NextTrigger>Next</Pagination.NextTrigger>
    </Pagination.Root>
  )),
  picks(
    10,
    20,
    (v, setV) => (
      <Pagination.Root x-model:pageSize={v} count={20}>
        <Pagination.Context>
          {({ setPageSize }) => <b onClick={() => setPageSize(20)}>Pear</b>}
        </Pagination.Context>
        <Pagination.NextTrigger>Next</Pagination.NextTrigger>
      </Pagination.Root>
    ),
    { shows: next.shows },
  ),
  scene<DateValue[]>([parseDate('2020-05-06')], [parseDate('2020-05-07')], NEXT_DAY, (v, setV) => (
    <DateInput.Root x-model={v}>
      <DateInput.SegmentGroup>
        <DateInput.Context>
          {({ getSegments }) =>
            getSegments().map((segment, index) => <DateInput.Segment key={index} segment={segment} />)
          }
        </DateInput.Context>
      </DateInput.SegmentGroup>
    </DateInput.Root>
  )),
  opens((v, setV) => (
    <FloatingPanel.Root x-model={v}>
      <FloatingPanel.Trigger>Open</FloatingPanel.Trigger>
      <FloatingPanel.Positioner>
        <FloatingPanel.Content>Body</FloatingPanel.Content>
      </FloatingPanel.Positioner>
    </FloatingPanel.Root>
  )),
  scene(0, 1, next, (v, setV) => (
    <Steps.Root x-model={v} count={1}>
      <Steps.NextTrigger>Next</Steps.NextTrigger>
    </Steps.Root>
  )),
  scene<File[]>([], [new File([], 'pear.txt')], { steps: [upload('pear.txt')], shows: BODY }, (v, setV) => (
    <FileUpload.Root x-model={v}>
      <FileUpload.HiddenInput />
      <FileUpload.ClearTrigger>Body</FileUpload.ClearTrigger>
    </FileUpload.Root>
  )),
  scene<string[]>(
    [],
    ['7'],
    { steps: [type('input', '7'), press('input', 'Enter')], shows: 'input[hidden][value="7"]' },
    (v, setV) => (
      <TagsInput.Root x-model={v}>
        <TagsInput.Input />
        <TagsInput.HiddenInput />
      </TagsInput.Root>
    ),
  ),
  types('', '7', (v, setV) => (
    <TagsInput.Root x-model:inputValue={v}>
      <TagsInput.Input />
    </TagsInput.Root>
  )),
  toggles((v, setV) => <Toggle.Root x-model={v}>Pear</Toggle.Root>),
  picks<string[]>(
    [],
    ['pear'],
    (v, setV) => (
      <TreeView.Root x-model={v} collection={tree}>
        {nodes}
      </TreeView.Root>
    ),
    { shows: '[aria-selected=true]' },
  ),
  picks<string[]>(
    [],
    ['pear'],
    (v, setV) => (
      <TreeView.Root x-model:expandedValue={v} collection={tree}>
        {nodes}
      </TreeView.Root>
    ),
    { shows: '[aria-expanded=true]' },
  ),
  scene<string[]>([], ['seed'], { steps: [click(text('Tick'))], shows: '[aria-checked=true]' }, (v, setV) => (
    <TreeView.Root x-model:checkedValue={v} collection={tree}>
      {nodes}
    </TreeView.Root>
  )),
];
