import Autocomplete from '@mui/material/Autocomplete';
import MuiCheckbox from '@mui/material/Checkbox';
import MenuItem from '@mui/material/MenuItem';
import MuiPagination from '@mui/material/Pagination';
import MuiSelect from '@mui/material/Select';
import MuiSlider from '@mui/material/Slider';
import TextField from '@mui/material/TextField';
import { Checkbox, Input, Pagination, Radio, Select, Switch } from 'antd';
import { atom, useAtom } from 'jotai';
import { configure, observable, runInAction } from 'mobx';
import { observer } from 'mobx-react-lite';
import * as Radix from 'radix-ui';
import { Toggle } from 'radix-ui/toggle';
import { useState } from 'react';
import { log, useProbe } from './stage.jsx';

export function Antd() {
  const [form, setForm] = useState({ name: '', agreed: false, isOn: false, size: 1, rank: 1, page: 1 });
  useProbe(form, setForm);
  return (
    <>
      <Input x-model_trim={form.name} />
      <Checkbox x-model={form.agreed} onChange={() => log('own')}>
        Agree
      </Checkbox>
      <Switch x-model={form.isOn} />
      <Select
        x-model={form.size}
        options={[
          { value: 1, label: 'Small' },
          { value: 2, label: 'Large' },
        ]}
      />
      <Radio.Group x-model={form.rank}>
        <Radio x-for={rank in 2} value={rank}>
          Rank {rank}
        </Radio>
      </Radio.Group>
      <Pagination x-model={form.page} total={30} />
    </>
  );
}

export function Mui() {
  const [form, setForm] = useState({ price: null, agreed: false, volume: 5, size: 1, city: null, page: 1 });
  useProbe(form, setForm);
  return (
    <>
      <TextField x-model_number={form.price} />
      <MuiCheckbox x-model={form.agreed} />
      <MuiSlider x-model={form.volume} />
      <Autocomplete
        x-model={form.city}
        options={['Oslo', 'Lima']}
        renderInput={(props) => <TextField {...props} label="City" />}
      />
      <MuiSelect x-model={form.size}>
        <MenuItem x-for={size in 2} value={size}>
          Size {size}
        </MenuItem>
      </MuiSelect>
      <MuiPagination x-model={form.page} count={3} />
    </>
  );
}

export function RadixControls() {
  const [form, setForm] = useState({ isOn: false, isBold: false, side: 'left', isOpen: false });
  useProbe(form, setForm);
  return (
    <>
      <Radix.Switch.Root x-model={form.isOn}>Power</Radix.Switch.Root>
      <Toggle x-model={form.isBold}>Bold</Toggle>
      <Radix.RadioGroup.Root x-model={form.side}>
        <Radix.RadioGroup.Item x-for={side in ['left', 'right']} value={side}>
          {side}
        </Radix.RadioGroup.Item>
      </Radix.RadioGroup.Root>
      <Radix.Collapsible.Root x-model:open={form.isOpen}>
        <Radix.Collapsible.Trigger>More</Radix.Collapsible.Trigger>
        <Radix.Collapsible.Content>Details</Radix.Collapsible.Content>
      </Radix.Collapsible.Root>
    </>
  );
}

// An assignment is no action, which MobX warns of by default.
configure({ enforceActions: 'never' });
const store = observable({ name: 'ad', age: null });

export const Mobx = observer(function Mobx() {
  useProbe({ ...store }, (next) => runInAction(() => Object.assign(store, next)));
  return (
    <>
      <input x-model_assign={store.name} />
      <input type="number" x-model_assign={store.age} />
    </>
  );
});

const userAtom = atom({ name: 'ad', age: null });

export function Jotai() {
  const [user, setUser] = useAtom(userAtom);
  useProbe(user, setUser);
  return (
    <>
      <input x-model={user.name} />
      <input type="number" x-model={user.age} />
    </>
  );
}
