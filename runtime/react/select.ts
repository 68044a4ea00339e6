'use client';

/** Lets a select's options have values of any type, though the DOM keeps only strings. */
import {
  Children,
  cloneElement,
  createElement,
  isValidElement,
  type ReactElement,
  type ReactNode,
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
  own: { onChange?: ((event: Event) => unknown) | null | false },
  model: Model,
  write: (next: Model) => unknown,
): { value: string; onChange: (event: Event) => void } {
  const store = (event: Event): unknown => write(choices.get((event as { target: object }).target) as Model);
  return { value: model as string, onChange: chain(store, own.onChange) };
}

/** Pairs each option's own value with a distinct string for the DOM. */
class OptionTable {
  readonly values = new Map<string, unknown>();
  readonly texts = new Map<unknown, string>();
  /** A component among the children may render options that cannot be seen from here. */
  hasUnseenOptions = false;

  constructor(readonly convert: Convert | undefined) {}

  /** Records the options among `node`, and returns it with other DOM values for those that need them. */
  read(node: ReactNode): ReactNode {
    if (isValidElement<SelectProps>(node)) return this.readElement(node);
    if (!Array.isArray(node)) return node;
    let isChanged = false;
    const mapped = Children.map(node, (child) => {
      const result = this.read(child);
      isChanged ||= result !== child;
      return result;
    });
    return isChanged ? mapped : node;
  }

  readElement(element: ReactElement<SelectProps>): ReactNode {
    const { value, children } = element.props;
    if (element.type !== 'option') {
      this.hasUnseenOptions ||= typeof element.type === 'function' || typeof element.type === 'object';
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
    return text === plain && value !== null ? element : cloneElement(element, { value: text });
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
  const blank = isEmpty ? createElement('option', { value: '', hidden: true, disabled: true }) : null;
  // `required` needs the blank first, but an unseen placeholder must win over it.
  const parts = table.hasUnseenOptions ? [null, options, blank] : [blank, options];
  return cloneElement(select as ReactElement<SelectProps>, props, ...parts);
}
