export default () => (
  <div>
    <p x-if={a} />
    {null}
    <p x-else />
  </div>
);
