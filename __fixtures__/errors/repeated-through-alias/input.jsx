export default () => (
  <div>
    <p x-if={a} />
    <p x-else-if={b} x-elseif={c} />
  </div>
);
