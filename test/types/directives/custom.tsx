import { type ComponentProps, type MouseEvent, useState } from 'react';
import { is, Picker, Text } from './support.ts';

declare const rest: ComponentProps<'a'>;

export function Custom() {
  const [text, setText] = useState('');
  const [count, setCount] = useState(0);
  return <>
    <a x-tooltip="a" onClick={(event) => is<MouseEvent<HTMLAnchorElement>>()(event)} data-id={1} />
    <a x-tooltip="a" {...rest} x-show={text} x-class="b" x-on:click_stop={(event) => is<number>()(event.clientX)} />
    <Picker x-tooltip="a" onPick={(name) => is<string>()(name)} />
    <input x-tooltip="a" x-model={text} />
    <input x-tooltip="a" type="checkbox" x-model={[!text, (next) => is<boolean>()(next)]} />
    <Text x-tooltip="a" x-model_trim={text} />

    <a x-tooltip={count} />
    {/*^ TS2322 */}
    <a x-tooltip="a" href={count} />
    {/*              ^ TS2322 */}
    <input x-tooltip="a" x-model={count} />
    {/*                  ^ TS2345 */}
  </>;
}
