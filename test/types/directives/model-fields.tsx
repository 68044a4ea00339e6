import { type ChangeEvent, type ComponentProps, useState } from 'react';
import { is, type User } from './support.ts';

type Change = ChangeEvent<HTMLInputElement>;
declare const rest: ComponentProps<'input'>, type: string, ada: User, maybe: string | undefined;
declare const onText: (text: string) => void, option: { value: number };

export function Fields() {
  const [text, setText] = useState('');
  const [amount, setAmount] = useState<number | null>(0);
  const [count, setCount] = useState(0);
  const [isOn, setIsOn] = useState(false);
  const [ids, setIds] = useState([1]);
  const [tags, setTags] = useState(new Set<string>());
  const [size, setSize] = useState<'s' | 'm'>('s');
  const [user, setUser] = useState<User>();
  return <>
    <input x-model={text} onChange={(event) => is<string>()(event.target.value)} />
    <input x-model={text} onChange={() => {}} x-on:change={(event: Change) => event} />
    <textarea x-model_trim={text} />
    <input x-model_lazy={text} onChange={(event) => is<string>()(event.target.value)} />
    <input x-model_lazy_trim={text} />
    <input type="number" x-model={amount} />
    <input x-model_lazy_number={amount} />
    <input x-model_lazy_number={[amount, (next) => is<number | null>()(next)]} />
    <input x-model={[maybe, (next) => is<string>()(next)]} />
    <input x-model={[`${count}`, onText]} />
    <input x-model={[maybe ?? 'none', onText]} />
    <input type="checkbox" x-model={isOn} onChange={(event) => is<boolean>()(event.target.checked)} />
    <input type="checkbox" value={1} x-model={ids} />
    <input type="checkbox" value="1" x-model_number={ids} />
    <input type="checkbox" value="a" x-model={tags} />
    <input {...option} type="checkbox" x-model={ids} />
    <input {...rest} type="checkbox" x-model={isOn} />
    <input type="radio" value="m" x-model={size} />
    <input type="radio" value={ada} x-model={user} />
    <input {...option} type="radio" x-model={count} />
    <select x-model={size} onChange={(event) => is<string>()(event.target.value)} />
    <select multiple x-model={ids}><option value={1} /></select>
    <select x-model={[maybe, onText]} />
    <input type={type} x-model={amount} />
    <input onChange={(event) => is<string>()(event.target.value)} {...rest} x-model={[maybe, onText]} />

    <input x-model={count} />
    {/*    ^ TS2345 */}
    <input x-model={size} />
    {/*    ^ TS2345 */}
    <input x-model_lazy={amount} />
    {/*    ^ TS2345 */}
    <input x-model_number={text} />
    {/*    ^ TS2345 */}
    <input x-model_lazy_number={text} />
    {/*    ^ TS2345 */}
    <input type="number" x-model={count} />
    {/*                  ^ TS2345 */}
    <input type="number" x-model={[amount, onText]} />
    {/*                  ^ TS2345 */}
    <input type="checkbox" x-model={text} />
    {/*                    ^ TS2345 */}
    <input type="checkbox" value="a" x-model={ids} />
    {/*                              ^ TS2345 */}
    <input type="radio" value="xl" x-model={size} />
    {/*                            ^ TS2345 */}
    <input {...option} type="radio" x-model={text} />
    {/*                             ^ TS2345 */}
  </>;
}
