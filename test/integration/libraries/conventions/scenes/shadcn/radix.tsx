import { Accordion } from '@/components/ui/accordion';
import { Menubar } from '@/components/ui/menubar';
import { NavigationMenu } from '@/components/ui/navigation-menu';
import { Select } from '@/components/ui/select';
import { Slider } from '@/components/ui/slider';
import { ToggleGroup } from '@/components/ui/toggle-group';
import * as Radix from 'radix-ui';
import { hover, PEAR, picks, selects, slides } from '../kit.ts';

export default [
  picks('', 'pear', (v, setV) => (
    <Accordion x-model={v} type="single">
      <Radix.Accordion.Item value="pear">
        <Radix.Accordion.Trigger>Pear</Radix.Accordion.Trigger>
      </Radix.Accordion.Item>
    </Accordion>
  )),
  picks('', 'pear', (v, setV) => (
    <Menubar x-model={v}>
      <Radix.Menubar.Menu value="pear">
        <Radix.Menubar.Trigger>Pear</Radix.Menubar.Trigger>
      </Radix.Menubar.Menu>
    </Menubar>
  )),
  picks(
    '',
    'pear',
    (v, setV) => (
      <NavigationMenu x-model={v}>
        <Radix.NavigationMenu.List>
          <Radix.NavigationMenu.Item value="pear">
            <Radix.NavigationMenu.Trigger>Pear</Radix.NavigationMenu.Trigger>
          </Radix.NavigationMenu.Item>
        </Radix.NavigationMenu.List>
      </NavigationMenu>
    ),
    { steps: [hover(PEAR)] },
  ),
  selects('', 'pear', (v, setV) => (
    <Select x-model={v}>
      <Radix.Select.Trigger>
        <Radix.Select.Value />
      </Radix.Select.Trigger>
      <Radix.Select.Content position="popper">
        <Radix.Select.Item value="pear">
          <Radix.Select.ItemText>Pear</Radix.Select.ItemText>
        </Radix.Select.Item>
      </Radix.Select.Content>
    </Select>
  )),
  slides([5], [6], (v, setV) => <Slider x-model={v} />),
  picks('', 'pear', (v, setV) => (
    <ToggleGroup x-model={v} type="single">
      <Radix.ToggleGroup.Item value="pear">Pear</Radix.ToggleGroup.Item>
    </ToggleGroup>
  )),
];
