import { cloneElement, useCallback } from 'react';

export const log = [];
export const refs = [];
const Title = ({ children }) => cloneElement(children, { title: children.props.id });
const Plain = () => null;

export default function App({ tag = 'first', isShown = true }) {
  const note = (name) => (event) => log.push(`${tag} ${name} ${event.type}`);
  const ref = useCallback((node) => void refs.push(node?.id), []);
  return (
    <main x-if={isShown}>
      <Title>
        <p id="p" ref={ref} x-on:keydown_esc_window={note('window')} x-on:animationcancel={note('own')} x-on:resize_window_once={note('once')} />
      </Title>
      <Plain x-on:visibilitychange_document={note('document')} />
      <sl-input x-on:sl-change={note('custom')} x-on:drag-start={note('custom')} x-on:valueChange={note('custom')} />
    </main>
  );
}
