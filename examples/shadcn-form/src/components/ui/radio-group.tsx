import { RadioGroup as Radix } from 'radix-ui';

export const RadioGroup = (props: Radix.RadioGroupProps) => <Radix.Root {...props} x-class="row" />;

export const RadioGroupItem = (props: Radix.RadioGroupItemProps) => <Radix.Item {...props} x-class="radio" />;
