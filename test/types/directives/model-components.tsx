import { type ReactNode, useState } from 'react';
import { Choice, Dialog, Field, is, Plain, Text, type User } from './support.ts';

declare const names: string[], users: User[];
declare function Select<T, Option = User>(props: { value?: T; onChange?: (value: T, option?: Option) => void }): ReactNode;

export function Components() {
  const [text, setText] = useState('');
  const [amount, setAmount] = useState<number | null>(0);
  const [isOpen, setIsOpen] = useState(false);
  const [form, setForm] = useState({ user: { name: '' }, note: '' as string | number });
  return <>
    <Text x-model={text} />
    <Text x-model_trim={text} />
    <Text x-model_lazy={text} />
    <Text x-model_number={amount} />
    <Text x-model_lazy_number={amount} />
    <Text x-model={[text, (next) => is<string>()(next)]} />
    <Field x-model={text} onChange={(event) => is<string>()(event.target.value)} />
    <Field x-model_lazy={[text, (next) => is<string>()(next)]} />
    <Dialog x-model:open={isOpen} x-on:openChange={(next) => is<boolean>()(next)} />
    <Choice options={names} x-model={text} />
    <Select x-model={text} />
    <Select x-model={text} onChange={(next) => is<string>()(next)} />
    <Select x-model={[text, (next) => is<string>()(next)]} />
    <Choice options={names} x-model_lazy={text} />
    <Choice options={users} x-model={form.user} onChange={(user) => is<string>()(user.name)} />
    <Text x-if={typeof form.note === 'string'} x-model={form.note} />

    <Text x-model={amount} />
    {/*   ^ TS2345 */}
    <Text x-model={form.note} />
    {/*   ^ TS2322 */}
    <Text x-model_number={text} />
    {/*   ^ TS2345 */}
    <Text x-model_trim={amount} />
    {/*   ^ TS2345 */}
    <Text x-model_lazy_number={text} />
    {/*   ^ TS2345 */}
    <Text x-model_lazy_trim={amount} />
    {/*   ^ TS2345 */}
    <Field x-model_lazy={['a', (next: number) => next]} />
    {/*    ^ TS2345 */}
    <Choice options={names} x-model_number={text} />
    {/*                     ^ TS2345 */}
    <Dialog x-model:open={text} />
    {/*     ^ TS2345 */}
    <Plain x-model={text} />
    {/*    ^ TS2322 */}
  </>;
}

export function Generic<T, U extends User>({ first, second }: { first: T; second: U }) {
  const [value, setValue] = useState(first);
  const [form, setForm] = useState({ first, second, list: [first] });
  return <>
    <Choice options={[first]} x-model={value} />
    <Choice options={[first]} x-model={form.first} />
    <Choice options={[second]} x-model={form.second} />
    <input type="radio" value={first} x-model={form.first} />
    <input type="checkbox" value={first} x-model={form.list} />

    <input type="radio" value="a" x-model={form.first} />
    {/*                           ^ TS2345 */}
  </>;
}
