export default () => (
  <div>
    <p x-if={a} />&nbsp;
    <p x-else />
  </div>
);
