export default ({ on = true }) => (
  <div>
    <input x-if={on} key="a" />
    <input x-else key="b" />
  </div>
);
