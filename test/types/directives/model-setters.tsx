import { type ComponentProps, type ReactNode, useState } from 'react';
import { Text } from './support.ts';

interface Form { name: string; age: number; tags: string[]; rows: { id: number; note: string }[]; byId: Record<number, string> }
declare function useForm(): [Form, (next: Form) => void];
declare function current(): 'name';

export function Named({ title, onTitleChange, form, setForm }: { title: string; onTitleChange?(next: string): void; form?: Form; setForm(next: Form): void }) {
  return <>
    <input x-model={title} />
    <input x-if={form} x-model={form?.name} />
    <Text x-for={row in form?.rows.filter(Boolean)} key={row.id} x-model={row.note} />

    <input type="number" x-model={title} />
    {/*                  ^ TS2345 */}
    <input x-model={form!.age} />
    {/*    ^ TS2345 */}
    <input x-model={form?.name} />
    {/*    ^ TS99000 */}
    <Text x-for={row in form?.rows} x-model_number={row.note} />
    {/*                             ^ TS2345 */}
  </>;
}

export const Props = (props: { value: string; onChange(next: string): void; query: string; title: string; setTitle(next: string): void }) => <>
  <input x-model={props.title} />
  <input x-model={props.value} />
  <input x-model={props.query} />
  {/*    ^ TS2345 */}
</>;

export function Paths({ id }: { id: number }) {
  const [form, setForm] = useForm();
  const [tags, setTags] = useState<string[]>([]);
  return <>
    <input x-model={form[current()]} />
    <input x-model={form.byId[id]} />
    <input type="checkbox" value="a" x-model={tags} />
    <input type="checkbox" value="a" x-model_assign={form.tags} />

    <input type="number" x-model={form[current()]} />
    {/*                  ^ TS2345 */}
    <input type="number" x-model={form.byId[id]} />
    {/*                  ^ TS2345 */}
  </>;
}

declare function Switch(props: ComponentProps<'button'> & { checked?: boolean | 'indeterminate'; onCheckedChange?(next: boolean | 'indeterminate'): void }): ReactNode;
declare function Input(props: ComponentProps<'input'> & { onValueChange?(next: string): void }): ReactNode;
declare function Select(props: { value?: string; onChange?(next: string): void; open?: boolean; onOpenChange?(next: boolean): void }): ReactNode;

export function Conventions<Props extends { value: string; onChange(next: string): void }>({ Own }: { Own(props: Pick<Props, never> & { value: string; onChange(next: string): void }): ReactNode }) {
  const [isOn, setIsOn] = useState(false);
  const [text, setText] = useState('');
  return <>
    <Switch x-model:checked={isOn} />
    <Input x-model={text} />
    <Select x-model={text} />
    <Own x-model={text} />

    <Switch x-model={isOn} />
    {/*     ^ TS99000 */}
  </>;
}
