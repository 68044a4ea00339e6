import { Accordion } from '@/components/ui/accordion';
import { NavigationMenu } from '@/components/ui/navigation-menu';
import { Select } from '@/components/ui/select';
import { Slider } from '@/components/ui/slider';
import { ToggleGroup } from '@/components/ui/toggle-group';
import * as Base from '@base-ui/react';
import { FRUITS, hover, PEAR, picks, selects, slides } from '../kit.ts';
import { popup } from '@/components/ui/parts';

export default [
  picks<string[]>([], ['pear'], (v, setV) => (
    <Accordion x-model={v}>
      <Base.Accordion.Item value="pear">
        <Base.Accordion.Trigger>Pear</Base.Accordion.Trigger>
      </Base.Accordion.Item>
    </Accordion>
  )),
  picks<string | null>(
    null,
    'pear',
    (v, setV) => (
      <NavigationMenu x-model={v}>
        <Base.NavigationMenu.List>
          <Base.NavigationMenu.Item value="pear">
            <Base.NavigationMenu.Trigger>Pear</Base.NavigationMenu.Trigger>
          </Base.NavigationMenu.Item>
        </Base.NavigationMenu.List>
        {popup(Base.NavigationMenu)}
      </NavigationMenu>
    ),
    { steps: [hover(PEAR)] },
  ),
  selects<string | null>(null, 'pear', (v, setV) => (
    <Select x-model={v} items={FRUITS}>
      <Base.Select.Trigger>
        <Base.Select.Value />
      </Base.Select.Trigger>
      {popup(Base.Select, <Base.Select.Item value="pear">Pear</Base.Select.Item>)}
    </Select>
  )),
  slides<number | readonly number[]>(5, 6, (v, setV) => <Slider x-model={v} />),
  picks<string[]>([], ['pear'], (v, setV) => (
    <ToggleGroup x-model={v}>
      <Base.Toggle value="pear">Pear</Base.Toggle>
    </ToggleGroup>
  )),
];
