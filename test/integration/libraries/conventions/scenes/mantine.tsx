import {
  Checkbox,
  Chip,
  Dialog,
  Drawer,
  MantineProvider,
  Menu,
  Modal,
  MultiSelect,
  NavLink,
  PasswordInput,
  Popover,
  Radio,
  Select,
  Spoiler,
  Stepper,
  Switch,
  TagsInput,
  TextInput,
  Toggle,
} from '@mantine/core';
import '@mantine/core/styles.css';
import type { PropsWithChildren } from 'react';
import {
  click,
  closes,
  escapes,
  FRUITS,
  opens,
  PEAR,
  picks,
  press,
  scene,
  text,
  ticks,
  toggles,
  type,
  types,
} from './kit.ts';

export const Provider = (props: PropsWithChildren) => <MantineProvider env="test" {...props} />;

const choosing = { steps: [click('.mantine-Input-input'), click(PEAR)], shows: 'input[value=pear]' };

export default [
  types('', '7', (v, setV) => <TextInput x-model:value={v} />),
  toggles((v, setV) => <Checkbox x-model={v} />),
  ticks((v, setV) => <Checkbox.Card x-model={v}>Pear</Checkbox.Card>),
  toggles((v, setV) => <Chip x-model={v}>Pear</Chip>),
  ticks((v, setV) => (
    <Menu opened>
      <Menu.Target>
        <button />
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.CheckboxItem x-model={v}>Pear</Menu.CheckboxItem>
      </Menu.Dropdown>
    </Menu>
  )),
  toggles((v, setV) => <Radio x-model={v} />),
  toggles((v, setV) => <Switch x-model={v} />),
  closes((v, setV) => (
    <Dialog x-model={v} withCloseButton>
      Body
    </Dialog>
  )),
  escapes((v, setV) => <Drawer x-model={v}>Body</Drawer>),
  escapes((v, setV) => (
    <Drawer.Root x-model={v}>
      <Drawer.Content>Body</Drawer.Content>
    </Drawer.Root>
  )),
  escapes((v, setV) => <Modal x-model:opened={v}>Body</Modal>),
  escapes((v, setV) => (
    <Modal.Root x-model={v}>
      <Modal.Content>Body</Modal.Content>
    </Modal.Root>
  )),
  opens((v, setV) => (
    <Menu x-model={v}>
      <Menu.Target>
        <button>Open</button>
      </Menu.Target>
      <Menu.Dropdown>Body</Menu.Dropdown>
    </Menu>
  )),
  opens(
    (v, setV) => (
      <NavLink x-model={v} label="Open">
        Body
      </NavLink>
    ),
    { shows: '[data-expanded]' },
  ),
  escapes((v, setV) => (
    <Popover x-model={v}>
      <Popover.Target>
        <button />
      </Popover.Target>
      <Popover.Dropdown>Body</Popover.Dropdown>
    </Popover>
  )),
  scene<string[]>([], ['pear'], choosing, (v, setV) => <MultiSelect x-model={v} data={FRUITS} />),
  types('', '7', (v, setV) => <MultiSelect x-model:searchValue={v} searchable />),
  scene<string | null>(null, 'pear', choosing, (v, setV) => <Select x-model={v} data={FRUITS} />),
  types('', '7', (v, setV) => <Select x-model:searchValue={v} searchable />),
  scene<string[]>(
    [],
    ['7'],
    { steps: [type('input', '7'), press('input', 'Enter')], shows: text('7') },
    (v, setV) => <TagsInput x-model={v} />,
  ),
  types('', '7', (v, setV) => <TagsInput x-model:searchValue={v} />),
  types('', '7', (v, setV) => <PasswordInput x-model={v} />),
  toggles((v, setV) => <PasswordInput x-model:visible={v} />, {
    steps: [click('button')],
    shows: 'input[type=text]',
  }),
  opens((v, setV) => (
    <Spoiler x-model={v} maxHeight={5} showLabel="Open" hideLabel="Body">
      Pear
    </Spoiler>
  )),
  picks(
    0,
    1,
    (v, setV) => (
      <Stepper x-model={v}>
        <Stepper.Step label="Apple" />
        <Stepper.Step label="Pear" />
      </Stepper>
    ),
    { shows: '[data-progress]:has-text("Pear")' },
  ),
  toggles((v, setV) => <Toggle x-model={v}>Pear</Toggle>),
];
