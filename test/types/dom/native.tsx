import { type ReactNode, useRef, useState } from 'react';

/** `is<T>()(value)` passes only if the value has that type, and is not `any`. */
declare function is<T>(): <V extends T>(value: V, ...same: 0 extends 1 & V ? [never] : []) => void;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements { 'sl-input': { id?: string } }
  }
}
declare class SlChange extends Event { checked: boolean }
declare function Picker(props: { onPick?(id: number): void }): ReactNode;

export function Fields() {
  const [answer, setAnswer] = useState<'y' | 'n'>('n');
  const [isOpen, setIsOpen] = useState(false);
  const [text, setText] = useState('');
  const input = useRef<HTMLInputElement>(null);
  return <>
    <input type="checkbox" true-value="y" false-value="n" x-model={answer} />
    <details x-model={isOpen} onToggle={(event) => is<boolean>()(event.currentTarget.open)} />
    <dialog x-model={isOpen} ref={(node) => void node?.showModal} />
    <input x-model_debounce500_trim={text} ref={input} />
    <input x-model={text} ref={(node: HTMLInputElement) => void node} />
    <textarea x-model={text} ref={(node) => void node?.rows} />
    <input type="checkbox" x-model={isOpen} ref={(node) => void node?.indeterminate} />

    <input type="checkbox" true-value="yes" false-value="n" x-model={answer} />
    {/*                                                     ^ TS2345 */}
    <input type="checkbox" true-value="y" x-model={answer} />
    {/*                                   ^ TS2345 */}
    <dialog x-model={text} />
    {/*     ^ TS2345 */}
    <input x-model_debounce={isOpen} />
    {/*    ^ TS2345 */}
    <textarea x-model={text} ref={input} />
    {/*                           ^ TS2345 */}
  </>;
}

export const Events = () => <>
  <p x-on:click_outside={(event) => is<number>()(event.clientX)} />
  <p x-on:keydown_esc_window={(event) => is<KeyboardEvent>()(event)} />
  <p x-on:visibilitychange_document_once={() => {}} />
  <p x-on:animationcancel={(event) => is<string>()(event.animationName)} />
  <p x-on:wheel_prevent={(event) => is<number>()(event.nativeEvent.deltaY)} />
  <sl-input x-on:sl-change={(event) => event.detail} />
  <sl-input x-on:sl-change={(event: SlChange) => event.checked} />
  <Picker x-on:pick_once={(id) => is<number>()(id)} />

  <p x-on:keydown_window={(event) => event.clientX} />
  {/*                                      ^ TS2339 */}
</>;
