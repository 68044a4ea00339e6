import type { FormItemProps } from 'antd';
import type { DirectiveProps } from 'jsx-directives/runtime/react';
import { observer } from 'mobx-react-lite';
import { Children, cloneElement, type ElementType, type ReactElement, useId } from 'react';
import type { Field } from '../store.ts';

interface BoundItemProps extends FormItemProps {
  Item: ElementType;
  field: Field;
  children: ReactElement<{ id?: string; onChange?(...args: unknown[]): void }>;
}

const BoundItem = observer(function BoundItem({
  Item,
  field,
  valuePropName = 'value',
  children,
  ...props
}: BoundItemProps) {
  const control = Children.only(children);
  const ownId = useId();
  const id = control.props.id ?? ownId;
  const errorId = field.error && `${id}-error`;

  function onChange(...args: unknown[]) {
    const { target } = Object(args[0]) as { target?: Record<string, unknown> };
    field.change(target && valuePropName in target ? target[valuePropName] : args[0]);
    control.props.onChange?.(...args);
  }

  const binding = {
    id,
    [valuePropName]: field.value,
    onChange,
    'aria-required': field.isRequired,
    'aria-invalid': field.status === 'error',
    'aria-describedby': errorId,
  };
  return (
    <Item
      htmlFor={id}
      required={field.isRequired}
      {...props}
      validateStatus={field.status}
      help={field.error ? <span id={errorId}>{field.error}</span> : props.help}
    >
      {cloneElement(control, binding)}
    </Item>
  );
});

/**
 * `<Form.Item x-field={field}>`. A directive does not get the children, so it swaps in a component that does.
 * They are evaluated in `next`, so this is the observer that sees what they read from a store.
 */
export default observer(function FieldDirective({ Elm, props, options, next }: DirectiveProps<Field>) {
  return next(BoundItem, { ...props, Item: Elm, field: options });
});
