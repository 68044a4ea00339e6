'use client';

/** Gives an element hooks of its own, with no element added to the page. */
import {
  cloneElement,
  createElement,
  type ElementType,
  forwardRef,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import type { Ref } from '../ref.ts';
import { refOf } from './forward.ts';

export type Props = Record<string, unknown>;

/** A hook that returns the props to add to the element. `ref` is the element's own. */
type UseProps<Settings> = (
  props: Props,
  settings: Settings,
  ref: Ref<Element>,
  element: ReactElement,
) => Props;

/** A wrapper that has the element's props, key and ref, so a parent that clones its child still reaches the element. */
export function standIn(wrapper: ElementType, element: ReactElement, settings: unknown): ReactElement {
  const ref = refOf(element);
  return createElement(wrapper, {
    ...(element.props as Props),
    ...(ref ? { ref } : null),
    key: element.key ?? undefined,
    $wrapped: { element, settings },
  });
}

/** The element with the props and the ref that its wrapper ended up with. */
export const passOn = (element: ReactNode, props: Props, ref: Ref<Element>): ReactNode =>
  isValidElement(element) ? cloneElement(element, { ...(ref && { ref }), ...props }) : element;

export function wrapperOf<Settings>(
  name: string,
  useProps: UseProps<Settings>,
): (element: ReactElement, settings: Settings) => ReactElement {
  const Wrapper = forwardRef<Element, Props>(({ $wrapped, ...props }, ref) => {
    const { element, settings } = $wrapped as { element: ReactElement<Props>; settings: Settings };
    return passOn(element, { ...props, ...useProps(props, settings, ref, element) }, ref);
  });
  Wrapper.displayName = name;
  return (element, settings) => standIn(Wrapper, element, settings);
}
