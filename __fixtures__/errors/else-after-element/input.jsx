export default () => (
  <div>
    <p x-if={a} />
    <hr />
    <p x-else />
  </div>
);
