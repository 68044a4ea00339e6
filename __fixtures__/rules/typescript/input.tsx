const Item = <T,>({ value }: { value: T }) => <i>{String(value)}</i>;
const on: unknown = true;

export default () => (
  <>
    <Item<number> x-if={on as boolean} value={1} />
    <Item<string> x-for={text in ['a']!} value={text} />
    <p x-show={on satisfies unknown} x-class={['b'] as const} />
  </>
);
