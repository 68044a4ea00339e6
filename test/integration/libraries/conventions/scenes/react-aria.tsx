import { CalendarDate } from '@internationalized/date';
import {
  Autocomplete,
  Button,
  Cell,
  Checkbox,
  CheckboxButton,
  CheckboxField,
  Column,
  ComboBox,
  DateInput,
  DatePicker,
  type DateRange,
  DateRangePicker,
  DateSegment,
  Dialog,
  DialogTrigger,
  Disclosure,
  DisclosureGroup,
  DisclosurePanel,
  GridList,
  GridListItem,
  Input,
  type Key,
  ListBox,
  ListBoxItem,
  Menu,
  MenuItem,
  MenuSection,
  MenuTrigger,
  Modal,
  ModalOverlay,
  Popover,
  Row,
  Select,
  type Selection,
  SelectValue,
  type SortDescriptor,
  Switch,
  SwitchButton,
  SwitchField,
  Tab,
  Table,
  TableBody,
  TableHeader,
  TabList,
  Tabs,
  Tag,
  TagGroup,
  TagList,
  TextField,
  ToggleButton,
  ToggleButtonGroup,
  Tooltip,
  TooltipTrigger,
  Tree,
  TreeItem,
  TreeItemContent,
} from 'react-aria-components';
import {
  click,
  ESCAPE,
  escapes,
  focus,
  NEXT_DAY,
  OPEN,
  opens,
  picks,
  scene,
  selects,
  text,
  toggles,
  types,
} from './kit.ts';

const multiple = { 'aria-label': 'Fruit', selectionMode: 'multiple' } as const;
const [none, pear] = [new Set<Key>(), new Set<Key>(['pear'])];

const dialog = <Dialog aria-label="Fruit">Body</Dialog>;
const opener = (
  <>
    <Button>Open</Button>
    <Popover>{dialog}</Popover>
  </>
);
const options = (
  <Popover>
    <ListBox>
      <ListBoxItem id="pear">Pear</ListBoxItem>
    </ListBox>
  </Popover>
);
const select = (
  <>
    <Button>
      <SelectValue />
    </Button>
    {options}
  </>
);
const combo = (
  <>
    <Button>Open</Button>
    <Input />
    {options}
  </>
);
const table = (
  <>
    <TableHeader>
      <Column id="name" isRowHeader allowsSorting>
        Name
      </Column>
    </TableHeader>
    <TableBody>
      <Row id="pear">
        <Cell>Pear</Cell>
      </Row>
    </TableBody>
  </>
);
const branch = (
  <TreeItem id="pear" textValue="Pear">
    <TreeItemContent>
      <Button slot="chevron">Open</Button>
      <b>Pear</b>
    </TreeItemContent>
    <TreeItem textValue="Seed">
      <TreeItemContent>Seed</TreeItemContent>
    </TreeItem>
  </TreeItem>
);
const panel = (
  <>
    <Button slot="trigger">Pear</Button>
    <DisclosurePanel>Body</DisclosurePanel>
  </>
);

const day = (date: number) => new CalendarDate(2020, 5, date);
const segments = (slot?: string) => (
  <DateInput slot={slot}>{(segment) => <DateSegment segment={segment} />}</DateInput>
);

export default [
  types('', '7', (v, setV) => (
    <TextField x-model:value={v} aria-label="Fruit">
      <Input />
    </TextField>
  )),
  toggles((v, setV) => <Checkbox x-model={v}>Pear</Checkbox>),
  toggles((v, setV) => (
    <CheckboxField x-model={v}>
      <CheckboxButton>Pear</CheckboxButton>
    </CheckboxField>
  )),
  toggles((v, setV) => <Switch x-model:selected={v}>Pear</Switch>),
  toggles((v, setV) => (
    <SwitchField x-model={v}>
      <SwitchButton>Pear</SwitchButton>
    </SwitchField>
  )),
  toggles((v, setV) => <ToggleButton x-model:isSelected={v}>Pear</ToggleButton>),
  opens((v, setV) => <DialogTrigger x-model:open={v}>{opener}</DialogTrigger>),
  opens((v, setV) => (
    <MenuTrigger x-model={v}>
      <Button>Open</Button>
      <Popover>
        <Menu>
          <MenuItem>Body</MenuItem>
        </Menu>
      </Popover>
    </MenuTrigger>
  )),
  escapes((v, setV) => <Modal x-model={v}>{dialog}</Modal>),
  escapes((v, setV) => (
    <ModalOverlay x-model:isOpen={v}>
      <Modal>{dialog}</Modal>
    </ModalOverlay>
  )),
  escapes((v, setV) => (
    <Popover x-model={v} triggerRef={{ current: document.querySelector('main') }}>
      {dialog}
    </Popover>
  )),
  opens(
    (v, setV) => (
      <TooltipTrigger x-model={v}>
        <Button>Open</Button>
        <Tooltip>Body</Tooltip>
      </TooltipTrigger>
    ),
    { steps: [ESCAPE, focus(OPEN)] },
  ),
  picks<Selection>(none, pear, (v, setV) => (
    <GridList x-model={v} {...multiple}>
      <GridListItem id="pear">Pear</GridListItem>
    </GridList>
  )),
  picks<Selection>(none, pear, (v, setV) => (
    <ListBox x-model={v} {...multiple}>
      <ListBoxItem id="pear">Pear</ListBoxItem>
    </ListBox>
  )),
  picks<Selection>(none, pear, (v, setV) => (
    <Menu x-model={v} {...multiple}>
      <MenuItem id="pear">Pear</MenuItem>
    </Menu>
  )),
  picks<Selection>(none, pear, (v, setV) => (
    <Menu aria-label="Fruit">
      <MenuSection x-model={v} {...multiple}>
        <MenuItem id="pear">Pear</MenuItem>
      </MenuSection>
    </Menu>
  )),
  picks<Selection>(none, pear, (v, setV) => (
    <TagGroup x-model={v} {...multiple}>
      <TagList>
        <Tag id="pear">Pear</Tag>
      </TagList>
    </TagGroup>
  )),
  picks(none, pear, (v, setV) => (
    <ToggleButtonGroup x-model={v}>
      <ToggleButton id="pear">Pear</ToggleButton>
    </ToggleButtonGroup>
  )),
  scene<CalendarDate | null>(day(6), day(7), NEXT_DAY, (v, setV) => (
    <DatePicker x-model={v} aria-label="Fruit">
      {segments()}
    </DatePicker>
  )),
  opens((v, setV) => (
    <DatePicker x-model:open={v} aria-label="Fruit">
      {opener}
    </DatePicker>
  )),
  scene<DateRange | null>(
    { start: day(6), end: day(9) },
    { start: day(7), end: day(9) },
    NEXT_DAY,
    (v, setV) => (
      <DateRangePicker x-model={v} aria-label="Fruit">
        {segments('start')}
        {segments('end')}
      </DateRangePicker>
    ),
  ),
  opens((v, setV) => (
    <DateRangePicker x-model:open={v} aria-label="Fruit">
      {opener}
    </DateRangePicker>
  )),
  types('', '7', (v, setV) => (
    <Autocomplete x-model={v}>
      <TextField aria-label="Fruit">
        <Input />
      </TextField>
    </Autocomplete>
  )),
  selects<Key | null>(null, 'pear', (v, setV) => (
    <ComboBox x-model={v} aria-label="Fruit">
      {combo}
    </ComboBox>
  )),
  selects<Key | null>(null, 'pear', (v, setV) => (
    <ComboBox x-model:selectedKey={v} aria-label="Fruit">
      {combo}
    </ComboBox>
  )),
  types('', '7', (v, setV) => (
    <ComboBox x-model:inputValue={v} aria-label="Fruit">
      {combo}
    </ComboBox>
  )),
  toggles((v, setV) => <Disclosure x-model:expanded={v}>{panel}</Disclosure>),
  picks(none, pear, (v, setV) => (
    <DisclosureGroup x-model={v}>
      <Disclosure id="pear">{panel}</Disclosure>
    </DisclosureGroup>
  )),
  selects<Key | null>(null, 'pear', (v, setV) => (
    <Select x-model={v} aria-label="Fruit">
      {select}
    </Select>
  )),
  selects<Key | null>(null, 'pear', (v, setV) => (
    <Select x-model:selectedKey={v} aria-label="Fruit">
      {select}
    </Select>
  )),
  toggles(
    (v, setV) => (
      <Select x-model:open={v} aria-label="Fruit">
        {select}
      </Select>
    ),
    { steps: [click('button')], shows: '[role=listbox]' },
  ),
  picks<Selection>(none, pear, (v, setV) => (
    <Table x-model={v} {...multiple}>
      {table}
    </Table>
  )),
  scene<SortDescriptor>(
    { column: 'name', direction: 'ascending' },
    { column: 'name', direction: 'descending' },
    { steps: [click(text('Name'))], shows: '[aria-sort=descending]' },
    (v, setV) => (
      <Table x-model:sortDescriptor={v} aria-label="Fruit">
        {table}
      </Table>
    ),
  ),
  picks<Key>('apple', 'pear', (v, setV) => (
    <Tabs x-model={v}>
      <TabList aria-label="Fruit">
        <Tab id="apple">Apple</Tab>
        <Tab id="pear">Pear</Tab>
      </TabList>
    </Tabs>
  )),
  picks<Selection>(none, pear, (v, setV) => (
    <Tree x-model={v} {...multiple}>
      {branch}
    </Tree>
  )),
  picks(
    none,
    pear,
    (v, setV) => (
      <Tree x-model:expandedKeys={v} aria-label="Fruit">
        {branch}
      </Tree>
    ),
    { steps: [click(OPEN)] },
  ),
];
