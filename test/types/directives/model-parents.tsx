import { type ChangeEvent, type ComponentProps, type ReactNode, useState } from 'react';
import { Text } from './support.ts';

type Payment = { kind: 'card'; number: string; note: string } | { kind: 'bank'; iban: string; note: string };
interface User { name: string; roles: string[]; address?: { city: string; zip: string }; phone?: { number: string; label?: string } }
declare const ada: User, first: Payment, step: number;

export function Missing({ given, setGiven }: { given?: User; setGiven(next: User): void }) {
  const [user, setUser] = useState<User | null>(null);
  const [known, setKnown] = useState(ada);
  const [loose, setLoose] = useState<{ name?: string; answers?: string[]; notes?: Record<number, string> }>();
  const name = user?.name;
  const { address } = known;
  return <>
    <input x-if={user} x-model={user?.name} />
    <input x-model={user!.name} />
    <input x-model={known.phone?.number} />
    <input x-if={address} x-model={address.city} />
    <input x-model={loose?.name} />
    <input x-model={loose?.answers?.[0]} />
    <input x-for={(_, index) in 3} x-model={loose?.answers?.[index]} />
    <input x-model={loose?.notes?.[step]} />

    <input x-model={user?.name} />
    {/*    ^ TS99000 */}
    <input x-model={name} />
    {/*    ^ TS99000 */}
    <Text x-model_debounce_trim={given?.name} />
    {/*   ^ TS99000 */}
    <input x-model={user?.phone?.number} />
    {/*    ^ TS99000 */}
    <input x-model={known.address?.city} />
    {/*    ^ TS99000 */}
    <input x-model={address?.city} />
    {/*    ^ TS99000 */}
    <input x-model={loose?.answers?.[step]} />
    {/*    ^ TS99000 */}
  </>;
}

export function Unions() {
  const [payment, setPayment] = useState(first);
  const [all, setAll] = useState([first]);
  const [same, setSame] = useState<{ kind: 'a'; n: number } | { kind: 'b'; n: number }>({ kind: 'a', n: 1 });
  const { kind } = payment;
  return <>
    <input x-model={payment.note} />
    <input x-if={payment.kind === 'card'} x-model={payment.number} />
    <select x-model={same.kind} />

    <select x-model={payment.kind} />
    {/*     ^ TS99000 */}
    <input type="radio" value="bank" x-model={kind} />
    {/*                              ^ TS99000 */}
    <select x-for={each in all} x-model={each.kind} />
    {/*                         ^ TS99000 */}
  </>;
}

const Input = (props: ComponentProps<'input'>) => <input {...props} />;
declare function Select(props: ComponentProps<'select'>): ReactNode;
declare function Box(props: { value?: unknown; checked?: boolean; onCheckedChange?(next: boolean): void }): ReactNode;
declare function Table(props: { sorting: string[]; onSortingChange(next: string[] | ((old: string[]) => string[])): void }): ReactNode;
declare function Field(props: { value: string; onChange(event: ChangeEvent<HTMLInputElement>): void }): ReactNode;

export function Shapes() {
  const [form, setForm] = useState({ age: 1 as number | null, count: 1, text: '', isOn: false, ids: [1], sorting: ['a'] });
  const [tags, setTags] = useState<string[]>();
  const [agreed, setAgreed] = useState<boolean>();
  return <>
    <Input type="number" x-model={form.age} />
    <Input type="number" x-model={form.text} />
    <Input type="checkbox" x-model={form.isOn} />
    <Input type="radio" value={2} x-model={form.count} />
    <Select multiple x-model={form.sorting} />
    <Box value={2} x-model:checked={form.ids} />
    <Box value="yes" x-model:checked={form.isOn} />
    <Table x-model:sorting={form.sorting} />
    <input type="checkbox" value="a" x-model={tags} />
    <input type="checkbox" x-model={agreed} />

    <Input type="number" x-model={form.count} />
    {/*                  ^ TS2345 */}
    <Box value="a" x-model:checked={form.ids} />
    {/*            ^ TS2345 */}
    <Field x-model={form.isOn} />
    {/*    ^ TS2345 */}
    <input type="checkbox" value="yes" x-model={agreed} />
    {/*                                ^ TS2345 */}
  </>;
}
