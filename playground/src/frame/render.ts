import { Component, createElement, type ElementType, type PropsWithChildren } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const container = document.getElementById('root') as HTMLElement;
let picture: HTMLElement | undefined;

/** React removes a tree that throws. This leaves a picture of it behind. */
class Boundary extends Component<PropsWithChildren<{ onError(error: unknown): void }>> {
  override state = { hasFailed: false };

  static getDerivedStateFromError() {
    picture ??= container.cloneNode(true) as HTMLElement;
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown) {
    if (picture) container.replaceWith(Object.assign(picture, { inert: true }));
    this.props.onError(error);
  }

  override render() {
    return this.state.hasFailed ? null : this.props.children;
  }
}

/** Throws if the first render fails. Later failures go to `onLaterError`. */
export function render(App: ElementType, onLaterError: (error: unknown) => void): void {
  const errors: unknown[] = [];
  let handle = (error: unknown): void => void errors.push(error);
  // The boundary reports the error, so React need not log it too.
  const root = createRoot(container, { onCaughtError() {} });
  flushSync(() =>
    root.render(createElement(Boundary, { onError: (error) => handle(error) }, createElement(App))),
  );
  handle = onLaterError;
  if (errors.length > 0) throw errors[0];
}
