/** Stand-ins for the files of shadcn/ui that are the same in both styles. Like those, they pass their props on. */
import { Command as Cmdk } from 'cmdk';
import { OTPInput } from 'input-otp';
import { type ComponentProps, type ComponentType, createContext, type PropsWithChildren, use } from 'react';
import { DayPicker } from 'react-day-picker';

export const wrap =
  <Props extends object>(Primitive: ComponentType<Props>) =>
  (props: Props) => <Primitive {...props} />;

export const Calendar = (props: ComponentProps<typeof DayPicker>) => <DayPicker {...props} />;
export const Command = wrap(Cmdk);
export const CommandInput = wrap(Cmdk.Input);
export const CommandItems = () => (
  <Cmdk.List>
    <Cmdk.Item value="apple">Apple</Cmdk.Item>
    <Cmdk.Item value="pear">Pear</Cmdk.Item>
  </Cmdk.List>
);
export const InputOTP = (props: ComponentProps<typeof OTPInput>) => <OTPInput {...props} />;

// The sidebar has no primitive under it, so this has only the props that shadcn/ui documents.
type SidebarProps = { open?: boolean; onOpenChange?: (open: boolean) => void };
const SidebarContext = createContext<SidebarProps>({});
export const SidebarProvider = ({ children, ...props }: PropsWithChildren<SidebarProps>) => (
  <SidebarContext value={props}>{children}</SidebarContext>
);
export function SidebarTrigger() {
  const { open, onOpenChange } = use(SidebarContext);
  return <button aria-expanded={open} onClick={() => onOpenChange?.(!open)} />;
}
