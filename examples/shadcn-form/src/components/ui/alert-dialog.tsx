import { AlertDialog as Radix } from 'radix-ui';

export const AlertDialog = Radix.Root;
export const AlertDialogTitle = Radix.Title;
export const AlertDialogDescription = Radix.Description;
export const AlertDialogCancel = Radix.Cancel;
export const AlertDialogAction = Radix.Action;

export const AlertDialogContent = (props: Radix.AlertDialogContentProps) => (
  <Radix.Portal>
    <Radix.Overlay className="overlay" />
    <Radix.Content {...props} x-class="dialog" />
  </Radix.Portal>
);
