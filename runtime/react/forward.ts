/** Hands on what a parent adds to its child, as Radix's `asChild` does, where that child is a wrapper of ours. */
import {
  cloneElement,
  type ComponentType,
  createElement,
  forwardRef,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import { chain } from '../props.ts';
import { type Ref, withRef } from '../ref.ts';

type Props = Record<string, unknown>;

/** React 18 keeps the ref beside the props; React 19 has a getter there that warns. */
export const refOf = (element: ReactElement): Ref<Element> =>
  Object.getOwnPropertyDescriptor(element, 'ref')?.value ?? ((element.props as Props).ref as Ref<Element>);

/** The parent could not see the element's own props, so the two are merged here, by the rules of Radix's `Slot`. */
export function withAdded(element: ReactNode, added: Props, ref: Ref<Element>): ReactNode {
  if (!isValidElement<Props>(element) || (!ref && Object.keys(added).length === 0)) return element;
  const merged = { ...added };
  for (const [name, value] of Object.entries(added)) {
    const own = element.props[name];
    if (own === undefined) continue;
    if (/^on[A-Z]/.test(name)) merged[name] = chain(own as never, value as never);
    else if (name === 'style') merged[name] = { ...(value as object), ...own };
    else merged[name] = name === 'className' && value ? `${value} ${own}` : own;
  }
  return cloneElement(element, { ...merged, ...(ref && { ref: withRef(ref, refOf(element)) }) });
}

/** Has an element's props in its place, and gives them to `$render` with whatever a parent has changed. */
const Forward = /* @__PURE__ */ forwardRef<Element, Props>(function Forward({ $render, ...props }, ref) {
  return ($render as (props: Props) => ReactNode)(ref ? { ...props, ref } : props);
});

/** For the element of a custom directive, whose `props` are those of the element that was written. */
export function forwarded(directive: ReactElement): ReactElement {
  const $render = (props: Props): ReactNode => cloneElement(directive as ReactElement<Props>, { props });
  return createElement(Forward, {
    ...(directive.props as { props: Props }).props,
    key: directive.key ?? undefined,
    $render,
  });
}

/** For a state library's `observer` to wrap, so that it tracks what `render` reads. */
export const Rendered = ({ render }: { render(): ReactNode }): ReactNode => render();

/** Creates an element inside such an observer. */
export function observed<Own extends object>(
  Observer: ComponentType<{ render(): ReactNode }>,
  props: Own,
  create: (props: Own) => ReactNode,
): ReactElement {
  return createElement(Forward, {
    ...props,
    $render: (all: Own) => createElement(Observer, { render: () => create(all) }),
  });
}
