import type { DirectiveProps } from 'jsx-directives/runtime/react';
import { useEffect, useRef } from 'react';

/** `onChange:debounce={200}` calls the element's `onChange` once its events have paused for that many ms. */
export default function Debounce({
  Elm,
  props,
  options: delay,
  as = 'onChange',
  next,
}: DirectiveProps<number>) {
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined);
  // A render during the pause may bring a handler with newer state.
  const handler = useRef(props[as]);
  useEffect(() => {
    handler.current = props[as];
  });
  useEffect(() => () => clearTimeout(timer.current), []);

  function debounced(...args: unknown[]) {
    clearTimeout(timer.current);
    timer.current = setTimeout(() => handler.current?.(...args), delay);
  }

  return next(Elm, { ...props, [as]: debounced });
}
