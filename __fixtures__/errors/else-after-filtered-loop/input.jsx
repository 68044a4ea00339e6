export default () => (
  <div>
    <p x-for={a in b} x-if={a} />
    <p x-else />
  </div>
);
