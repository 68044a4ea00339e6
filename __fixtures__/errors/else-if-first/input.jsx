export default () => (
  <div>
    <p x-else-if={a} />
  </div>
);
