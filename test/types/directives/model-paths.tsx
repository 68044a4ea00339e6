import { Component, useState } from 'react';
import { Choice, type Shape, type User } from './support.ts';

interface Form {
  count: number;
  owner?: User;
  users: User[];
  notes: Record<string, string>;
  byId: Record<number, User>;
  byName: Map<string, User>;
  shape: Shape;
}
declare const initial: Form, key: string, store: { name: string; count: number; readonly id: string };
declare function useStore(): [Form, (form: Form) => void];

export function Paths() {
  const [form, setForm] = useState(initial);
  const [user, setUser] = useState<User>();
  const [stored, setStored] = useStore();
  const [text, setText] = useState('');
  //           ^ TS6133
  const { shape } = form;
  return <>
    <input x-model={form.owner?.name} />
    <input x-model={form.users[0]?.name} />
    <input x-model={form.notes[key]} />
    <input x-model={form.notes[1]} />
    <input x-for={each in form.users} x-model={each.name} />
    <input x-for={note in form.notes} x-model={note} />
    <input x-for={each in form.byId} x-model={each.name} />
    <input x-for={[, each] in form.byName} x-model={each.name} />
    <input x-if={user} x-model={user.name} />
    <input x-if={form.owner} x-model={form.owner.name} />
    <input x-if={shape.kind === 'circle'} x-model={shape.radius} />
    <input x-model={stored.owner?.name} title={text} />
    <input x-model_assign={store.name} />

    <input x-model={form.count} />
    {/*    ^ TS2345 */}
    <input x-model={stored.count} />
    {/*    ^ TS2345 */}
    <input x-for={each in form.users} x-model_number={each.name} />
    {/*                               ^ TS2345 */}
    <input x-if={shape.kind === 'square'} x-model={shape.side} />
    {/*                                   ^ TS2345 */}
    <input x-model={form.missing} />
    {/*                  ^ TS2339 */}
    <input x-model={user.name} />
    {/*             ^ TS18048 */}
    <input x-model_assign={store.count} />
    {/*                    ^ TS2322 */}
    <input x-model_assign={store.id} />
    {/*                          ^ TS2540 */}
  </>;
}

export function Generic<T extends User & { age: number }, K extends keyof T>(props: { first: T; field: K }) {
  const [one, setOne] = useState(props.first);
  const [all, setAll] = useState([props.first]);
  return <>
    <input x-model={one.name} />
    <input x-for={each in all} x-model={each.name} />
    <Choice options={[props.first[props.field]]} x-model={one[props.field]} />

    <input x-model={one.age} />
    {/*    ^ TS2345 */}
  </>;
}

export class Class extends Component<object, Form> {
  render() {
    return <>
      <input x-model={this.state.owner?.name} />

      <input x-model={this.state.count} />
      {/*    ^ TS2345 */}
    </>;
  }
}
