export default () => (
  <div>
    <p x-if={a} />
    text
    <p x-else />
  </div>
);
