import { ActionBar, ChakraProvider, CheckboxCard, defaultSystem, Input, RadioCard } from '@chakra-ui/react';
import type { PropsWithChildren } from 'react';
import { closes, picks, toggles, types } from './kit.ts';

export const Provider = ({ children }: PropsWithChildren) => (
  <ChakraProvider value={defaultSystem}>{children}</ChakraProvider>
);

export default [
  types('', '7', (v, setV) => <Input x-model={v} />),
  closes((v, setV) => (
    <ActionBar.Root x-model={v}>
      <ActionBar.Content>
        Body<ActionBar.CloseTrigger>Close</ActionBar.CloseTrigger>
      </ActionBar.Content>
    </ActionBar.Root>
  )),
  toggles((v, setV) => (
    <CheckboxCard.Root x-model={v}>
      Pear
      <CheckboxCard.HiddenInput />
    </CheckboxCard.Root>
  )),
  picks<string | null>(null, 'pear', (v, setV) => (
    <RadioCard.Root x-model={v}>
      <RadioCard.Item value="pear">
        Pear
        <RadioCard.ItemHiddenInput />
      </RadioCard.Item>
    </RadioCard.Root>
  )),
];
