export default () => (
  <div>
    <p x-if={c} />
    <p x-else-if={d} x-for={a in b} x-if={a} />
    <p x-else-if={e} />
  </div>
);
