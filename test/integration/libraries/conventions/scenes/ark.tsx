import { AngleSlider, NavigationMenu, PasswordInput, ToggleGroup } from '@ark-ui/react';
import { click, hover, PEAR, picks, slides, toggles } from './kit.ts';

export default [
  slides(5, 6, (v, setV) => (
    <AngleSlider.Root x-model={v}>
      <AngleSlider.Thumb />
    </AngleSlider.Root>
  )),
  picks(
    '',
    'pear',
    (v, setV) => (
      <NavigationMenu.Root x-model={v} openDelay={0}>
        <NavigationMenu.List>
          <NavigationMenu.Item value="pear">
            <NavigationMenu.Trigger>Pear</NavigationMenu.Trigger>
          </NavigationMenu.Item>
        </NavigationMenu.List>
      </NavigationMenu.Root>
    ),
    { steps: [hover(PEAR)] },
  ),
  toggles(
    (v, setV) => (
      <PasswordInput.Root x-model={v}>
        <PasswordInput.Input />
        <PasswordInput.VisibilityTrigger />
      </PasswordInput.Root>
    ),
    { steps: [click('button')], shows: 'input[type=text]' },
  ),
  picks<string[]>([], ['pear'], (v, setV) => (
    <ToggleGroup.Root x-model={v}>
      <ToggleGroup.Item value="pear">Pear</ToggleGroup.Item>
    </ToggleGroup.Root>
  )),
];
