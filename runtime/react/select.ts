'use client';

/** Lets a select's options have values of any type, though the DOM keeps only strings. */
import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react';
import { type Convert, converted } from '../convert.ts';
import { chain } from '../props.ts';

interface SelectProps {
  value?: unknown;
  multiple?: boolean;
  children?: ReactNode;
  onChange?: (event: { target: HTMLSelectElement }) => unknown;
}

/** What each select's latest change chose, in the options' own values. */
const choices = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The props that bind a select. `withOptions` must finish the element. */
export function bindSelect<Event, Model>(
  own: { onChange?: ((event: Event) => unknown) | null | undefined | false },
  model: Model,
  write: (next: NoInfer<NonNullable<Model>>) => unknown,
): { value: string; onChange: (event: Event) => void } {
  const store = (event: Event): unknown => write(choices.get((event as { target: object }).target) as never);
  return { value: model as string, onChange: chain(store, own.onChange) };
}

/** Pairs each option's own value with a distinct string for the DOM. */
class OptionTable {
  readonly values = new Map<string, unknown>();
  readonly texts = new Map<unknown, string>();
  readonly convert: Convert | undefined;

  constructor(convert: Convert | undefined) {
    this.convert = convert;
  }

  /** Records the options among `node`, and returns it with other DOM values for those that need them. */
  read(node: ReactNode): ReactNode {
    if (isValidElement<SelectProps>(node)) return this.readElement(node);
    if (typeof node !== 'object' || !node || !(Symbol.iterator in node)) return node;
    const children = [...node];
    const mapped = children.map((child) => this.read(child));
    if (Array.isArray(node) && mapped.every((child, index) => child === children[index])) return node;
    // To React a fragment is the same as an array, so no option is remounted; and it asks for no keys.
    return createElement(Fragment, null, ...mapped);
  }

  readElement(element: ReactElement<SelectProps>): ReactNode {
    const { value, children } = element.props;
    if (element.type !== 'option') {
      const result = this.read(children);
      return result === children ? element : cloneElement(element, undefined, result);
    }
    if (value === undefined) return element;

    const own = converted(value, this.convert);
    const plain = Object(value) === value || typeof value === 'symbol' ? undefined : String(value ?? '');
    let text = this.texts.get(own) ?? plain;
    for (let n = this.values.size; text === undefined || (!this.texts.has(own) && this.values.has(text)); n++)
      text = `:${n}`;
    this.values.set(text, own);
    this.texts.set(own, text);
    return text === plain && value !== null && !Number.isNaN(value)
      ? element
      : cloneElement(element, { value: text });
  }

  /** The DOM's string for a value of the model. It does not match an option whose own value differs. */
  textOf(value: unknown): string {
    const known = this.texts.get(value);
    if (known !== undefined || value == null) return known ?? '';
    return Object(value) === value || this.values.has(String(value)) ? ':none' : String(value);
  }

  ownValue({ value }: HTMLOptionElement): unknown {
    return this.values.has(value) ? this.values.get(value) : converted(value, this.convert);
  }
}

/** Stands for an empty model. It gives way to an empty option that a component among the children renders. */
function BlankOption(): ReactNode {
  const blank = useRef<HTMLOptionElement>(null);
  const select = useRef<HTMLSelectElement | null>(null);
  const [isNeeded, setIsNeeded] = useState(true);

  useEffect(() => {
    select.current ??= blank.current?.closest('select') ?? null;
    const options = Array.from(select.current?.options ?? []);
    const other = options.find((option) => option.value === '' && option !== blank.current);
    const shown = other ?? blank.current;
    if (shown) shown.selected = true;
    setIsNeeded(!other);
  });

  return isNeeded ? createElement('option', { ref: blank, value: '', hidden: true, disabled: true }) : null;
}

/** Finishes a select that has the props of `bindSelect`. */
export function withOptions(select: ReactElement, convert?: Convert): ReactElement {
  const { value: model, multiple, children, onChange } = select.props as SelectProps;
  const table = new OptionTable(convert);
  const options = table.read(children);
  const chosen = model instanceof Set || Array.isArray(model) ? [...model] : model == null ? [] : [model];

  const props: SelectProps = {
    value: multiple ? chosen.map((item) => table.textOf(item)) : table.textOf(model),
    onChange(event) {
      const values = Array.from(event.target.options)
        .filter((option) => option.selected)
        .map((option) => table.ownValue(option));
      choices.set(event.target, !multiple ? values[0] : model instanceof Set ? new Set(values) : values);
      return onChange?.(event);
    },
  };

  // With no option to match, the browser would show the first, and choosing that one would send no change.
  const isEmpty = props.value === '' && !table.values.has('');
  // `required` needs the blank first.
  return cloneElement(
    select as ReactElement<SelectProps>,
    props,
    isEmpty ? createElement(BlankOption) : null,
    options,
  );
}
