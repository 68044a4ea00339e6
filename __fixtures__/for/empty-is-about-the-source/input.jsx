export default () => (
  <div>
    <p x-for={n in 2} x-if={n > 2} />
    <p x-empty>none</p>
  </div>
);
