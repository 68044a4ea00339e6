/** A project's own wrappers of real components, which the table cannot know. */
import { Input, Switch as BaseSwitch } from '@base-ui/react';
import * as Mantine from '@mantine/core';
import Dialog, { type DialogProps } from '@mui/material/Dialog';
import TextField, { type TextFieldProps } from '@mui/material/TextField';
import * as Radix from 'radix-ui';
import { type ComponentProps, forwardRef } from 'react';
import * as Aria from 'react-aria-components';

export const RadixSwitch = (props: ComponentProps<typeof Radix.Switch.Root>) => (
  <Radix.Switch.Root {...props} />
);
export const RadixCheckbox = forwardRef<HTMLButtonElement, Radix.Checkbox.CheckboxProps>((props, ref) => (
  <Radix.Checkbox.Root ref={ref} {...props} />
));
export const RadixTabs = (props: Radix.Tabs.TabsProps) => <Radix.Tabs.Root {...props} />;
export const BaseToggle = (props: BaseSwitch.Root.Props) => <BaseSwitch.Root {...props} />;
export const MantineSwitch = (props: Mantine.SwitchProps) => <Mantine.Switch {...props} />;
export const MantineModal = (props: Mantine.ModalProps) => <Mantine.Modal {...props} />;
export const MuiDialog = (props: DialogProps) => <Dialog {...props} />;
export const AriaSwitch = (props: Aria.SwitchProps) => <Aria.Switch {...props} />;

export const BaseInput = (props: Input.Props) => <Input {...props} />;
export const MantineInput = (props: Mantine.TextInputProps) => <Mantine.TextInput {...props} />;
export const MantineSelect = (props: Mantine.SelectProps) => <Mantine.Select {...props} />;
export const MantineSlider = (props: Mantine.SliderProps) => <Mantine.Slider {...props} />;
export const MuiField = (props: TextFieldProps) => <TextField {...props} />;
export const AriaField = (props: Aria.TextFieldProps) => <Aria.TextField {...props} />;
export const PlainInput = (props: ComponentProps<'input'>) => <input {...props} />;
export const PlainSelect = (props: ComponentProps<'select'>) => <select {...props} />;
export const PlainTextarea = (props: ComponentProps<'textarea'>) => <textarea {...props} />;
