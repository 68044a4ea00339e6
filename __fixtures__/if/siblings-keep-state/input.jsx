export default ({ on = true }) => (
  <div>
    <p x-if={on} />
    <input />
  </div>
);
