export default () => (
  <div>
    <p x-if={a} />
    <p x-else={b} />
  </div>
);
