import { Switch as Radix } from 'radix-ui';

export const Switch = (props: Radix.SwitchProps) => (
  <Radix.Root {...props} x-class="switch">
    <Radix.Thumb />
  </Radix.Root>
);
