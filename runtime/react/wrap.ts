'use client';

/** Gives an element hooks of its own, with no element added to the page. */
import { cloneElement, createElement, forwardRef, type ReactElement } from 'react';
import type { Ref } from '../ref.ts';

export type Props = Record<string, unknown>;

/** A hook that returns the props to add to the element. `ref` is the element's own. */
type UseProps<Settings> = (
  props: Props,
  settings: Settings,
  ref: Ref<Element>,
  element: ReactElement,
) => Props;

/** The wrapper has the element's props, key and ref, so a parent that clones its child still reaches the element. */
export function wrapperOf<Settings>(
  name: string,
  useProps: UseProps<Settings>,
): (element: ReactElement, settings: Settings) => ReactElement {
  const Wrapper = forwardRef<Element, Props>(({ $wrapped, ...props }, ref) => {
    const [element, settings] = $wrapped as [ReactElement<Props>, Settings];
    return cloneElement(element, {
      ...props,
      ...(ref && { ref }),
      ...useProps(props, settings, ref, element),
    });
  });
  Wrapper.displayName = name;

  return (element, settings) => {
    // React 18 keeps the ref beside the props; React 19 has a getter there that warns.
    const ref: unknown = Object.getOwnPropertyDescriptor(element, 'ref')?.value;
    return createElement(Wrapper, {
      ...(element.props as Props),
      ...(ref ? { ref: ref as never } : null),
      key: element.key ?? undefined,
      $wrapped: [element, settings],
    });
  };
}
