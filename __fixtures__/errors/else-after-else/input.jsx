export default () => (
  <div>
    <p x-if={a} />
    <p x-else />
    <p x-else />
  </div>
);
