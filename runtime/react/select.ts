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
  useImperativeHandle,
  useRef,
  useState,
} from 'react';
import type { Update } from '../change.ts';
import { type Convert, converted } from '../convert.ts';
import { keepSelect } from '../fields.ts';
import { collectionLike, idOf, isCollection, likeModel, likenessOf } from '../match.ts';
import { chain } from '../props.ts';

interface SelectProps {
  value?: unknown;
  multiple?: boolean;
  children?: ReactNode;
  onChange?: (event: { target: HTMLSelectElement }) => unknown;
  /** Emotion makes a component of a tag that has a `css` prop, and keeps the tag here. */
  __EMOTION_TYPE_PLEASE_DO_NOT_USE__?: unknown;
}

const tagOf = ({ type, props }: ReactElement<SelectProps>): unknown =>
  props.__EMOTION_TYPE_PLEASE_DO_NOT_USE__ ?? type;

/** What each select's latest change chose, in the options' own values. */
const choices = /* @__PURE__ */ new WeakMap<object, unknown>();

/**
 * For each select, the last model that was not empty. It tells us to store a number for `<option>1</option>` even
 * after a blank option has made the model `null`.
 */
const samples = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The props that bind a select. `withOptions` must finish the element. */
export function bindSelect<Event, Model>(
  own: { onChange?: ((event: Event) => unknown) | null | undefined | false },
  model: Model,
  write: (next: NoInfer<Update<NonNullable<Model>>>) => unknown,
): { value: string; onChange: (event: Event) => void } {
  function store(event: Event): void {
    const next = choices.get((event as { target: object }).target);
    write(() => next as never);
  }
  return { value: model as string, onChange: chain(store, own.onChange) };
}

/** Pairs each option's own value with a distinct string for the DOM. */
class OptionTable {
  readonly values = new Map<string, unknown>();
  readonly texts = new Map<unknown, string>();
  /** The text of the first option of each likeness. */
  readonly alike = new Map<string | undefined, string>();
  readonly labels = new Set<string>();
  /** The values of components among the children, which may be wrappers of an option. */
  readonly passed = new Map<string, unknown>();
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
    if (tagOf(element) !== 'option') {
      if (typeof value === 'number' || typeof value === 'boolean') this.passed.set(String(value), value);
      const result = this.read(children);
      return result === children ? element : cloneElement(element, undefined, result);
    }
    if (!('value' in element.props)) {
      // An option with no `value` submits its label. We note the label only to know whether the model matches some
      // option.
      if (typeof children === 'string') this.labels.add(children);
      return element;
    }

    const own = converted(value, this.convert);
    const plain = Object(value) === value || typeof value === 'symbol' ? undefined : String(value ?? '');
    let text = this.texts.get(own) ?? plain ?? idOf(value);
    for (let n = this.values.size; text === undefined || (!this.texts.has(own) && this.values.has(text)); n++)
      text = `:${n}`;
    this.values.set(text, own);
    this.texts.set(own, text);
    const likeness = likenessOf(own);
    if (likeness && !this.alike.has(likeness)) this.alike.set(likeness, text);
    return text === plain && value != null && !Number.isNaN(value)
      ? element
      : cloneElement(element, { value: text });
  }

  /** The DOM's string for a value of the model. One that no option here has may be that of an option from elsewhere. */
  textOf(value: unknown): string {
    const known = this.texts.get(value) ?? this.alike.get(likenessOf(value));
    if (known !== undefined || value == null || value === '') return known ?? '';
    return Object(value) === value || this.values.has(String(value)) ? ':none' : String(value);
  }

  /** `sample` is a value of the model's type, for an option that has only text. */
  ownValue({ value }: HTMLOptionElement, sample: unknown): unknown {
    if (!this.values.has(value) && value === String({}))
      throw new TypeError(
        'x-model cannot read an object from an option that another component renders. Write the <option> inside the <select>.',
      );
    const own = this.values.has(value)
      ? this.values.get(value)
      : converted(this.passed.get(value) ?? value, this.convert);
    const like = likeModel(own, sample);
    return this.texts.has(like) ? own : like;
  }
}

/**
 * Stands for a model that none of the select's own options has. The browser would show the first option, and choosing
 * that one would send no change. This gives way to a matching option that a component renders, whenever it comes.
 */
function BlankOption({ texts }: { texts: string[] }): ReactNode {
  const blank = useRef<HTMLOptionElement>(null);
  const select = useRef<HTMLSelectElement | null>(null);
  const [isNeeded, setIsNeeded] = useState(true);

  /** Says whether the model has an option. */
  function show(): boolean {
    const node = (select.current ??= blank.current?.closest('select') ?? null);
    if (!node) return false;
    // What was chosen before hydration must be read before it is replaced.
    keepSelect(node);
    // A customisable select's button must come first, and a component may have rendered it.
    const next = blank.current?.nextElementSibling;
    if (next?.localName === 'button') next.after(blank.current as Node);
    const options = Array.from(node.options);
    const matches = options.filter((option) => option !== blank.current && texts.includes(option.value));
    if (node.multiple) for (const option of options) option.selected = matches.includes(option);
    else {
      const index = (matches[0] ?? blank.current)?.index ?? -1;
      // Even the same index makes Chromium fill <selectedcontent> again, which would wake our observer for ever.
      if (node.selectedIndex !== index) node.selectedIndex = index;
    }
    return node.multiple || matches.length > 0;
  }

  // This runs before the page is painted, as a layout effect does, of which React 18 would warn on the server.
  useImperativeHandle(useRef(null), () => void show() as never);

  useEffect(() => {
    setIsNeeded(!show());
    const observer = new MutationObserver(show);
    if (select.current)
      observer.observe(select.current, {
        childList: true,
        subtree: true,
        characterData: true,
        attributeFilter: ['value'],
      });
    return () => observer.disconnect();
  });

  return isNeeded ? createElement('option', { ref: blank, value: '', hidden: true, disabled: true }) : null;
}

/** Finishes a select that has the props of `bindSelect`. */
export function withOptions(select: ReactElement, convert?: Convert): ReactElement {
  const { value: model, multiple, children, onChange } = select.props as SelectProps;
  const table = new OptionTable(convert);
  const [first, ...others] = [children].flat();
  const button = isValidElement<SelectProps>(first) && tagOf(first) === 'button' ? first : null;
  const options = table.read(button ? createElement(Fragment, null, ...others) : children);
  const chosen = isCollection(model) ? [...model] : model == null ? [] : [model];

  const texts = (multiple ? chosen : [model]).map((item) => table.textOf(item));

  const props: SelectProps = {
    value: multiple ? texts : texts[0],
    onChange(event) {
      const { target } = event;
      if (chosen.some((item) => typeof item !== 'string')) samples.set(target, model);
      const values = Array.from(target.options)
        .filter((option) => option.selected)
        .map((option) => table.ownValue(option, samples.get(target)));
      choices.set(target, multiple ? collectionLike(model, values) : values[0]);
      return onChange?.(event);
    },
  };

  const isMissing = texts.some((text) => !table.values.has(text) && !table.labels.has(text));
  // `required` needs the blank to be the first option.
  return cloneElement(
    select as ReactElement<SelectProps>,
    props,
    button,
    isMissing ? createElement(BlankOption, { texts }) : null,
    options,
  );
}
