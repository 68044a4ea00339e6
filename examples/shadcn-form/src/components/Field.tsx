import type { ReactNode } from 'react';
import {
  type ControllerRenderProps,
  type FieldPath,
  type FieldValues,
  useController,
  type UseControllerProps,
} from 'react-hook-form';

interface Props<Values extends FieldValues, Name extends FieldPath<Values>> extends UseControllerProps<
  Values,
  Name
> {
  label: string;
  children(field: ControllerRenderProps<Values, Name>): ReactNode;
}

/** A label and an error around one field of the form. */
export function Field<Values extends FieldValues, Name extends FieldPath<Values>>({
  label,
  children,
  ...props
}: Props<Values, Name>) {
  const {
    field,
    fieldState: { error },
  } = useController(props);
  return (
    <div className="field" x-class={{ invalid: error }}>
      <label>
        {label}
        {children(field)}
      </label>
      <small x-if={error} role="alert">
        {error.message}
      </small>
    </div>
  );
}
