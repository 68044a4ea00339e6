import { Empty, For } from 'jsx-directives/tags';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `is<T>()(value)` compiles only if the value's type is exactly T: not wider, narrower or `any`. */
declare function is<Expected>(): <Actual>(
  value: Actual,
  ...proof: Same<Actual, Expected> extends true ? [] : [never]
) => null;

interface User {
  id: number;
  name: string;
}

declare const users: User[];
declare const frozen: readonly User[];
declare const tuple: readonly ['a', 1];
declare const set: Set<User>;
declare const map: Map<symbol, User>;
declare const maybe: User[] | null | undefined | false;
declare const either: User[] | Set<string>;
declare const user: User;
declare const maybeUser: User | null | undefined;
declare const record: Record<string, User>;
declare const numbered: { 1: 'one'; 2: 'two' };
declare const loose: ReturnType<typeof JSON.parse>;

export const checkerIsExact = [
  // @ts-expect-error: any
  is<User>()(loose),
  // @ts-expect-error: wider
  is<User>()(maybeUser),
  // @ts-expect-error: narrower
  is<User | null | undefined>()(user),
];

export const lists = (
  <>
    <For of={users}>
      {(item, { index, key, keys }, source) => [
        is<User>()(item),
        is<number>()(index),
        is<number>()(key),
        is<number[]>()(keys),
        is<User[]>()(source),
      ]}
    </For>
    <For of={frozen}>
      {(item, { key }, source) => [is<User>()(item), is<number>()(key), is<readonly User[]>()(source)]}
    </For>
    <For of={tuple}>{(item) => is<'a' | 1>()(item)}</For>
    <For of={[1, 2]}>{(item) => is<number>()(item)}</For>
    <For of={set}>{(item, { key }) => [is<User>()(item), is<number>()(key)]}</For>
    <For of={map}>{(item, { key }) => [is<[symbol, User]>()(item), is<number>()(key)]}</For>
    <For of={map.values()}>{(item) => is<User>()(item)}</For>
    <For of={maybe}>{(item, _, source) => [is<User>()(item), is<User[]>()(source)]}</For>
    <For of={either}>{(item) => is<User | string>()(item)}</For>
    <For of={user.name}>{(item) => is<string>()(item)}</For>
    <For of={3}>{(item) => is<number>()(item)}</For>
    <For of={new Uint8Array()}>{(item) => is<number>()(item)}</For>
    <For of={loose}>{(item, { key }) => [is<typeof loose>()(item), is<number>()(key)]}</For>
  </>
);

export const objects = (
  <>
    <For in={user}>
      {(item, { index, key, keys }, source) => [
        is<string | number>()(item),
        is<number>()(index),
        is<'id' | 'name'>()(key),
        is<('id' | 'name')[]>()(keys),
        is<User>()(source),
      ]}
    </For>
    <For in={maybeUser}>
      {(item, { key }, source) => [is<string | number>()(item), is<'id' | 'name'>()(key), is<User>()(source)]}
    </For>
    <For in={record}>{(item, { key }) => [is<User>()(item), is<string>()(key)]}</For>
    <For in={numbered}>{(item, { key }) => [is<'one' | 'two'>()(item), is<'1' | '2'>()(key)]}</For>
    <For in={map}>{(item, { key }) => [is<User>()(item), is<symbol>()(key)]}</For>
    <For in={users}>{(item, { key }) => [is<User>()(item), is<number>()(key)]}</For>
    <For in={loose}>{(item) => is<typeof loose>()(item)}</For>
  </>
);

export const withEmpty = (
  <>
    <For of={maybe}>
      {(item, { index, key }) => [is<User>()(item), is<number>()(index), is<number>()(key)]}
      <Empty>None</Empty>
    </For>
    <For of={set}>
      <Empty>{() => <p>None</p>}</Empty>
      {(item) => is<User>()(item)}
    </For>
    <For in={user}>
      {(item, { index, key }) => [is<string | number>()(item), is<number>()(index), is<'id' | 'name'>()(key)]}
      <Empty>None</Empty>
    </For>
  </>
);

// `show` checks the item, as `is` cannot be decided for a type parameter.
export function Generic<T, List extends readonly User[]>(props: {
  items: T[];
  optional?: readonly T[];
  list: List;
  byName: Record<string, T>;
  byId: Map<number, T>;
  show(item: T): string;
}) {
  const { show } = props;
  return (
    <>
      <For of={props.items}>{(item, { key }) => [show(item), is<number>()(key)]}</For>
      <For of={props.optional}>
        {(item) => show(item)}
        <Empty>None</Empty>
      </For>
      <For of={props.list}>{(item) => is<string>()(item.name)}</For>
      <For in={props.byName}>{(item, { key }) => [show(item), is<string>()(key)]}</For>
      <For in={props.byId}>{(item, { key }) => [show(item), is<number>()(key)]}</For>
      {/* @ts-expect-error: T is not any */}
      <For of={props.items}>{(item) => item.name}</For>
    </>
  );
}

export const wrong = [
  // @ts-expect-error: no source
  <For>{() => null}</For>,
  // @ts-expect-error: two sources
  <For of={users} in={user}>
    {() => null}
  </For>,
  // @ts-expect-error: an object needs `in`
  <For of={user}>{() => null}</For>,
  // @ts-expect-error: a number needs `of`
  <For in={3}>{() => null}</For>,
  // @ts-expect-error: no function
  <For of={users} />,
  // @ts-expect-error: an element in place of the function
  <For of={users}>{<li />}</For>,
  // @ts-expect-error: no such property
  <For of={users}>{(item) => item.age}</For>,
  // @ts-expect-error: the wrong item
  <For of={users}>{(item: string) => item}</For>,
  // @ts-expect-error: the second parameter is not the index
  <For of={users}>{(_, index: number) => index}</For>,
  // @ts-expect-error: a row that React cannot render
  <For of={users}>{(item) => item}</For>,
  // @ts-expect-error: Empty has no attributes
  <Empty when />,
];
