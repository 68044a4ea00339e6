export default ({ on = true }) => (
  <div>
    <input x-if={on} id="a" />
    <input x-else id="b" />
  </div>
);
