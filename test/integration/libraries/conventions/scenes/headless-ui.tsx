import {
  Checkbox,
  Dialog,
  DialogPanel,
  Radio,
  RadioGroup,
  Switch,
  Tab,
  TabGroup,
  TabList,
} from '@headlessui/react';
import { escapes, picks, ticks } from './kit.ts';

export default [
  picks('', 'pear', (v, setV) => (
    <RadioGroup x-model:value={v}>
      <Radio value="pear">Pear</Radio>
    </RadioGroup>
  )),
  ticks((v, setV) => <Checkbox x-model={v}>Pear</Checkbox>),
  ticks((v, setV) => <Switch x-model={v}>Pear</Switch>),
  escapes((v, setV) => (
    <Dialog x-model={v}>
      <DialogPanel>Body</DialogPanel>
    </Dialog>
  )),
  picks(0, 1, (v, setV) => (
    <TabGroup x-model={v}>
      <TabList>
        <Tab>Apple</Tab>
        <Tab>Pear</Tab>
      </TabList>
    </TabGroup>
  )),
];
