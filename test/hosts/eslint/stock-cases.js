/** JSX to lint beside the stock rules, with `«rule»` where a report must start. */
export const SCOPES = {
  'every kind of alias': `<Table x-let={{ n: list.length }} title={n}>
    <b x-slot:row={({ a, ...rest }, i)} {...rest}>{a}{i}</b>
    <b x-slot:cell="props">{props.a}</b>
    <b key={id} x-for={({ id, tags: [first, ...more] }, i) in list} x-if={first}>{more}{i}</b>
  </Table>`,
  'an alias outside its element': `<><b x-for={a in list} key={a} /><i x-empty>{«no-undef»a}</i>{«no-undef»a}</>`,
  'an alias in its own source': `<b x-for={a in «no-undef»a.list} key={a} />`,
  'an alias in a directive further out': `<><b x-if={list} /><b x-else-if={«no-undef»a} x-for={a in list} key={a} x-if={c} x-let={{ c: a, d: «no-undef»c }}>{c}{d}</b></>`,
  'a function in the source': `<b x-for={a in list.filter(() => «no-undef»a)} key={a} onClick={() => () => a} />`,
  'unused aliases': `<Table x-let={{ «no-unused-vars»n: 1 }}>
    <b x-for={({ id, «no-unused-vars»name }, «no-unused-vars»i) in list} key={id} />
    <b x-slot:row=«no-unused-vars»"props" />
  </Table>`,
  'an index that is only the default key': `<«require-key»b x-for={(a, «no-unused-vars»i) in list}>{a}</b>`,
  'aliases that cannot be left out': `<><b x-for={(a, i) in list} key={i} /><b x-for={_ in 3} /></>`,
  'nested loops that shadow': `<b x-for={n in list} key={n.id}><i x-for={n in n.children} key={n} /></b>`,
  'an outer alias that is only shadowed': `<b x-for={«no-unused-vars»n in 2}><i x-for={n in 3}>{n}</i></b>`,
  'a parameter that shadows': `<b x-for={«no-unused-vars»n in 2} onClick={(n) => n} />`,
  'an alias named as a global': `<b x-for={[Map = 1] in list} key={Map} />`,
  'shorthand in x-let': `<b x-let={{ list, «no-undef»missing }}>{list}{missing}</b>`,
  'components as aliases': `<><Icon x-for={Icon in 1} /><ui.Row x-for={(a, ui) in 1} /><b x-for={«no-unused-vars»b in 1} /></>`,
  'the branches of a slot': `<Table>
    <b x-slot:row={{ a, c, «no-unused-vars»d }} x-if={a} />
    <b x-slot:row={{ a, c, «no-unused-vars»d }} x-else-if={list} />
    <b x-slot:row={{ a, c, «no-unused-vars»d }} x-else>{c}</b>
  </Table>`,
  'holes and defaults': `<b x-for={[, a, c = a, d = «no-undef»e] in list} key={c + d} title={[1,«no-sparse-arrays», 2]} />`,
  'sources with operators': `<>
    <b x-for={a in list ?? []} key={a} />
    <b x-for={a in list?.rows} key={a} />
    <b x-for={a in (list?.rows || list?.cells)} key={a} />
    <b x-for={a in list ? list.rows : []} key={a} />
  </>`,
  'real mistakes in a source': `<>
    <b x-for={a in («no-unsafe-optional-chaining»list?.a).b} key={a} />
    <b x-for={a in («no-constant-binary-expression»[list] ?? [])} key={a} x-if={«no-constant-binary-expression»a in list ?? 1} />
  </>`,
  'a class field': `class { row = <b x-for={a in this.list} key={a} />; }`,
};

export const COMPONENT = `
import { Fragment, useCallback, useMemo, useRef, useState } from 'react';
import { Case, Default, Else, Empty, For, If, Switch } from 'jsx-directives/tags';
import { Table, useStored } from './library';

export function Page({ rows, store, icons }) {
  const [form, setForm] = useState({ todos: [] });
  const [text, setText] = useStored('text');
  const [open, «no-unused-vars»setOpen] = useState(false);
  const item = useRef(null);
  const field = useMemo(() => <input x-model_lazy={text} />, [text, setText]);
  const list = useCallback(() => <b x-for={row in rows} key={row.id} />, [rows]);
  const stale = useCallback(() => <b x-for={row in rows} key={row.id} />, «exhaustive-deps»[]);
  return (
    <form x-on:submit_prevent x-show={open} x-class={{ open }} ref={item}>
      <Fragment x-for={todo in form.todos ?? []} key={todo.id}>
        <input x-model_trim={todo.title} x-on:keydown_enter={() => item.current.focus()} />
      </Fragment>
      <p x-empty>{field}{list()}{stale()}</p>
      <input x-model_assign={store.name} />
      <input x-model={[store.name, (name) => store.rename(name, item.current)]} />
      <b x-for={item in rows} key={item.id}>{item.current}</b>
      <Icon x-for={[name, Icon = 'i'] in icons} key={name} />
      <b x-if={rows.length > 1} x-let={{ n: rows.length }} x-memo={[n]}>{n}</b>
      <b x-else-if={rows.length} />
      <b x-else />
      <Table><b x-slot:row={{ cell }}>{cell}</b></Table>
      <If when={open}><For of={rows}>{(row) => <b key={row.id} />}<Empty>None</Empty></For><Else>No</Else></If>
      <Switch value={text}><Case is="a">A</Case><Default>B</Default></Switch>
    </form>
  );
}

export function Faulty({ rows }) {
  const box = useRef(null);
  return <b x-for={row in rows} key={row.id} title={«refs»box.current} />;
}
`;
