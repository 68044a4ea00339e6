export default () => (
  <div>
    <p x-if={a} />
    <p x-empty />
  </div>
);
