export default () => (
  <>
    <p x-class="a b" />
    <p x-class={{ a: true, b: 0, 'c-d': 1 }} />
    <p x-class={['a', null, [{ b: true }, ['c']], false, 0, 1]} />
    <p className="own" x-class={undefined} />
  </>
);
