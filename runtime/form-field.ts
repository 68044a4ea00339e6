/** The fields of form libraries, told apart by their shape. None of the libraries is imported. */

/** TanStack Form's. */
interface FieldApi {
  name: string;
  state: { value: unknown };
  handleChange(update: () => unknown): void;
  handleBlur(): void;
}

/** react-hook-form's has a `ref`, Formik's a `name` and no ref, and Mantine's neither. */
interface InputProps {
  name?: string;
  value?: unknown;
  checked?: boolean;
  disabled?: boolean;
  'data-path'?: string;
  ref?(node: unknown): void;
  onChange(change: unknown): void;
  onBlur?(blur: unknown): void;
  onFocus?(): void;
}

type AnyField = { handleChange: (next: never) => unknown } | { onChange: (...args: never) => unknown };

type ValueOf<Field> = Field extends { state: { value: infer Value } }
  ? Value
  : Field extends { value: infer Value }
    ? Value
    : Field extends { value?: infer Value }
      ? Value
      : never;

export interface BoundField<Value = unknown> {
  value: Value;
  set: (next: Value) => void;
  /** The keys of the field's path in its form. Only text that waits needs them. */
  path(): (string | number)[];
  /** What the element gets beside its value and its change handler. */
  props: Record<string, unknown>;
  ref?: ((node: unknown) => void) | undefined;
}

/** Of `rows.0.text` or `rows[0].text`. A position is a number. */
const keysOf = (path = ''): (string | number)[] =>
  path.split(/[.[\]]+/).map((key) => (/^\d+$/.test(key) ? Number(key) : key));

export function fieldOf<Field extends AnyField>(field: Field): BoundField<ValueOf<Field>>;
export function fieldOf(field: FieldApi | InputProps): BoundField {
  const { name } = field;
  if ('handleChange' in field) {
    const props = { name, onBlur: () => field.handleBlur() };
    const set = (next: unknown): void => field.handleChange(() => next);
    return { value: field.state.value, set, path: () => keysOf(name), props };
  }

  const { value, checked, disabled, ref, onChange, onBlur, onFocus, 'data-path': path = name } = field;
  const fault = faultOf(field);
  if (fault) throw new TypeError(`x-model_field ${fault}.`);
  // Formik takes only events. react-hook-form takes values too, but would mistake one that has a `target` for an event.
  const needsEvent = (next: unknown): boolean => (ref ? 'target' in Object(next) : name !== undefined);
  return {
    value: 'value' in field ? value : checked,
    set: (next) => onChange(needsEvent(next) ? { target: { name, value: next } } : next),
    path: () => keysOf(path),
    props: {
      name,
      disabled,
      'data-path': field['data-path'],
      onBlur: onBlur && (() => onBlur({ target: { name } })),
      onFocus: onFocus && (() => onFocus()),
    },
    ref,
  };
}

function faultOf(field: InputProps): string | undefined {
  if ('defaultValue' in field || 'defaultChecked' in field)
    return "needs the field's value. Give Mantine's useForm the mode 'controlled'";
  if (!('value' in field || 'checked' in field))
    return 'takes a field with a value, such as that of useController. What register returns has none';
  if (!field.onChange) return "needs the field's onChange. Give it the whole field";
  // Nothing says whether another library's onChange takes a value, an event or a name first.
  if (!(field.ref || field['data-path'] || (field.onBlur && (field.name || field.onFocus))))
    return 'takes the fields of react-hook-form, TanStack Form, Formik and Mantine. Bind any other with a pair';
  // Formik puts one choice in the place of the field's value, if useField is given a type and a value.
  const isChoice = 'value' in field && 'checked' in field && (field.value ?? false) !== field.checked;
  return isChoice ? "needs the whole value. Give Formik's useField only the name" : undefined;
}
